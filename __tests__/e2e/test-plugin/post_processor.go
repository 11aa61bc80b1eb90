package main

import (
	"context"
	"fmt"
	"os"

	"github.com/hashicorp/hcl/v2/hcldec"
	"github.com/hashicorp/packer-plugin-sdk/packer"
	"github.com/hashicorp/packer-plugin-sdk/template/config"
)

type PostProcessorConfig struct {
	// Where the facts of the input are written. Without it, the input is handed on.
	Output *string `mapstructure:"output" cty:"output"`
	Note   *string `mapstructure:"note" cty:"note"`
	Keep   *bool   `mapstructure:"keep" cty:"keep"`
	Force  *bool   `mapstructure:"force" cty:"force"`
}

func (*PostProcessorConfig) FlatMapstructure() flatConfig     { return new(PostProcessorConfig) }
func (*PostProcessorConfig) HCL2Spec() map[string]hcldec.Spec { return specOf(PostProcessorConfig{}) }

type PostProcessor struct{ config PostProcessorConfig }

func (p *PostProcessor) ConfigSpec() hcldec.ObjectSpec { return p.config.HCL2Spec() }

func (p *PostProcessor) Configure(layers ...any) error {
	return config.Decode(&p.config, &config.DecodeOpts{Interpolate: true}, layers...)
}

func (p *PostProcessor) PostProcess(_ context.Context, _ packer.Ui, input packer.Artifact) (packer.Artifact, bool, bool, error) {
	keep, force := valueOf(p.config.Keep), valueOf(p.config.Force)
	if p.config.Output == nil {
		return input, keep, force, nil
	}
	generated, _ := input.State("generated_data").(map[any]any)
	stamp := fmt.Sprintf("%s %v %v %s", input.BuilderId(), input.Files(), generated["Colour"], valueOf(p.config.Note))
	result := &FileArtifact{builderID: "sample.stamp", path: *p.config.Output}
	return result, keep, force, os.WriteFile(result.path, []byte(stamp), 0o644)
}
