package main

import (
	"errors"

	"github.com/hashicorp/hcl/v2/hcldec"
	"github.com/hashicorp/packer-plugin-sdk/template/config"
	"github.com/zclconf/go-cty/cty"
)

type DatasourceConfig struct {
	Name *string `mapstructure:"name" cty:"name"`
}

func (*DatasourceConfig) FlatMapstructure() flatConfig     { return new(DatasourceConfig) }
func (*DatasourceConfig) HCL2Spec() map[string]hcldec.Spec { return specOf(DatasourceConfig{}) }

type Datasource struct{ config DatasourceConfig }

func (d *Datasource) ConfigSpec() hcldec.ObjectSpec { return d.config.HCL2Spec() }

func (d *Datasource) Configure(layers ...any) error { return config.Decode(&d.config, nil, layers...) }

func (d *Datasource) OutputSpec() hcldec.ObjectSpec {
	return specOf(struct {
		Greeting string            `cty:"greeting"`
		Numbers  []float64         `cty:"numbers"`
		Ready    bool              `cty:"ready"`
		Missing  string            `cty:"missing"`
		Labels   map[string]string `cty:"labels"`
		Disks    []Disk            `cty:"disks"`
	}{})
}

func (d *Datasource) Execute() (cty.Value, error) {
	name := valueOf(d.config.Name)
	if name == "nobody" {
		return cty.NullVal(cty.EmptyObject), errors.New("nobody is not on the list")
	}
	var numbers []cty.Value
	for _, text := range []string{"0", "-7", "1.5", "0.1", "9007199254740993", "123456789012345678901234567890"} {
		numbers = append(numbers, cty.MustParseNumberVal(text))
	}
	return cty.ObjectVal(map[string]cty.Value{
		"greeting": cty.StringVal("héllo " + name),
		"numbers":  cty.ListVal(numbers),
		"ready":    cty.False,
		"missing":  cty.NullVal(cty.String),
		"labels":   cty.MapVal(map[string]cty.Value{"a": cty.StringVal("1"), "empty": cty.StringVal("")}),
		"disks": cty.ListVal([]cty.Value{
			cty.ObjectVal(map[string]cty.Value{"size": cty.NumberIntVal(300), "label": cty.StringVal("boot")}),
		}),
	}), nil
}

// SetDatasource has a spec that protobuf cannot carry, and returns what it was given.
type SetDatasource struct{ given cty.Value }

func (*SetDatasource) ConfigSpec() hcldec.ObjectSpec {
	return hcldec.ObjectSpec{
		"members": &hcldec.AttrSpec{Name: "members", Type: cty.Set(cty.String), Required: true},
		"extras":  &hcldec.BlockAttrsSpec{TypeName: "extras", ElementType: cty.Number},
	}
}

func (d *SetDatasource) OutputSpec() hcldec.ObjectSpec { return d.ConfigSpec() }

func (d *SetDatasource) Configure(layers ...any) error {
	d.given = layers[0].(cty.Value)
	return nil
}

func (d *SetDatasource) Execute() (cty.Value, error) { return d.given, nil }
