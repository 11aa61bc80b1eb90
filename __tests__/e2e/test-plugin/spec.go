package main

import (
	"reflect"

	"github.com/hashicorp/hcl/v2/hcldec"
	"github.com/zclconf/go-cty/cty/gocty"
)

// specOf describes a struct with `cty` tags, in place of the code that packer-sdc would generate.
func specOf(flat any) hcldec.ObjectSpec {
	spec := hcldec.ObjectSpec{}
	for _, field := range reflect.VisibleFields(reflect.TypeOf(flat)) {
		name := field.Tag.Get("cty")
		kind := field.Type.Kind()
		if (kind == reflect.Slice || kind == reflect.Pointer) && field.Type.Elem().Kind() == reflect.Struct {
			nested := specOf(reflect.Zero(field.Type.Elem()).Interface())
			if kind == reflect.Slice {
				spec[name] = &hcldec.BlockListSpec{TypeName: name, Nested: nested}
			} else {
				spec[name] = &hcldec.BlockSpec{TypeName: name, Nested: nested}
			}
			continue
		}
		attributeType, err := gocty.ImpliedType(reflect.Zero(field.Type).Interface())
		if err != nil {
			panic(err)
		}
		spec[name] = &hcldec.AttrSpec{Name: name, Type: attributeType}
	}
	return spec
}

type flatConfig = interface{ HCL2Spec() map[string]hcldec.Spec }

func valueOf[T any](pointer *T) (value T) {
	if pointer != nil {
		value = *pointer
	}
	return value
}
