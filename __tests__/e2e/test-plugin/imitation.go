package main

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/hashicorp/hcl/v2/hcldec"
	"github.com/hashicorp/packer-plugin-sdk/packer"
	"github.com/hashicorp/packer-plugin-sdk/plugin"
	"github.com/hashicorp/packer-plugin-sdk/template/config"
)

// registerImitations makes the plugin stand for another one, when it is installed as "docker", "amazon" or "cloud".
func registerImitations(set *plugin.Set) bool {
	name, _, _ := strings.Cut(strings.TrimPrefix(filepath.Base(os.Args[0]), "packer-plugin-"), "_")
	switch name {
	case "docker", "cloud":
		set.RegisterBuilder(plugin.DEFAULT_NAME, new(ScriptedBuilder))
		set.RegisterPostProcessor("push", new(Push))
	case "amazon":
		set.RegisterBuilder("ebs", new(ScriptedBuilder))
	default:
		return false
	}
	return true
}

type ScriptedConfig struct {
	// What it does before and after the provisioners. Each is "say TEXT", "error TEXT", "crash" or "hang".
	Before []string `mapstructure:"before" cty:"before"`
	After  []string `mapstructure:"after" cty:"after"`
	ID     *string  `mapstructure:"id" cty:"id"`
	// Options of the official builders, which only Packwright reads.
	Image       *string `mapstructure:"image" cty:"image"`
	Pull        *bool   `mapstructure:"pull" cty:"pull"`
	Region      *string `mapstructure:"region" cty:"region"`
	AccessKey   *string `mapstructure:"access_key" cty:"access_key"`
	SecretKey   *string `mapstructure:"secret_key" cty:"secret_key"`
	IsoChecksum *string `mapstructure:"iso_checksum" cty:"iso_checksum"`
}

func (*ScriptedConfig) FlatMapstructure() flatConfig     { return new(ScriptedConfig) }
func (*ScriptedConfig) HCL2Spec() map[string]hcldec.Spec { return specOf(ScriptedConfig{}) }

// ScriptedBuilder makes and removes nothing. It only says what a test tells it to.
type ScriptedBuilder struct{ config ScriptedConfig }

func (b *ScriptedBuilder) ConfigSpec() hcldec.ObjectSpec { return b.config.HCL2Spec() }

func (b *ScriptedBuilder) Prepare(layers ...any) ([]string, []string, error) {
	return nil, nil, config.Decode(&b.config, &config.DecodeOpts{}, layers...)
}

func (b *ScriptedBuilder) Run(ctx context.Context, ui packer.Ui, hook packer.Hook) (packer.Artifact, error) {
	perform(b.config.Before, ui)
	generated := map[string]any{"ID": valueOf(b.config.ID)}
	err := hook.Run(ctx, packer.HookProvision, ui, &FolderCommunicator{root: "."}, generated)
	perform(b.config.After, ui)
	if err != nil {
		return nil, err
	}
	return &NamedArtifact{id: valueOf(b.config.Image)}, nil
}

func perform(actions []string, ui packer.Ui) {
	for _, action := range actions {
		switch verb, text, _ := strings.Cut(action, " "); verb {
		case "say":
			ui.Say(text)
		case "error":
			ui.Error(text)
		case "crash":
			panic("the builder lost its way")
		case "hang":
			time.Sleep(time.Hour)
		}
	}
}

type NamedArtifact struct {
	id    string
	state map[string]any
}

func (a *NamedArtifact) BuilderId() string    { return "sample.named" }
func (a *NamedArtifact) Files() []string      { return nil }
func (a *NamedArtifact) Id() string           { return a.id }
func (a *NamedArtifact) String() string       { return "Sample image " + a.id }
func (a *NamedArtifact) State(key string) any { return a.state[key] }
func (a *NamedArtifact) Destroy() error       { return nil }

type PushConfig struct {
	Digest *string `mapstructure:"digest" cty:"digest"`
}

func (*PushConfig) FlatMapstructure() flatConfig     { return new(PushConfig) }
func (*PushConfig) HCL2Spec() map[string]hcldec.Spec { return specOf(PushConfig{}) }

// Push reports a digest where the Docker plugin does.
type Push struct{ config PushConfig }

func (p *Push) ConfigSpec() hcldec.ObjectSpec { return p.config.HCL2Spec() }

func (p *Push) Configure(layers ...any) error {
	return config.Decode(&p.config, &config.DecodeOpts{}, layers...)
}

func (p *Push) PostProcess(_ context.Context, _ packer.Ui, input packer.Artifact) (packer.Artifact, bool, bool, error) {
	if p.config.Digest == nil {
		return nil, false, false, errors.New("a digest must be specified")
	}
	state := map[string]any{"generated_data": map[string]any{"Digest": *p.config.Digest}}
	return &NamedArtifact{id: input.Id(), state: state}, false, false, nil
}
