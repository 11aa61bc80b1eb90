package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"os"
	"strings"
	"syscall"
	"time"

	"github.com/hashicorp/hcl/v2/hcldec"
	"github.com/hashicorp/packer-plugin-sdk/packer"
	"github.com/hashicorp/packer-plugin-sdk/template/config"
)

type Disk struct {
	Size  *int    `mapstructure:"size" cty:"size"`
	Label *string `mapstructure:"label" cty:"label"`
}

type Network struct {
	Ports []int `mapstructure:"ports" cty:"ports"`
}

type BuilderConfig struct {
	// The folder that stands for the machine. It exists from the start of the build until its clean-up.
	Machine *string           `mapstructure:"machine" cty:"machine"`
	Image   *string           `mapstructure:"image" cty:"image"`
	Flavour *string           `mapstructure:"flavour" cty:"flavour"`
	Fast    *bool             `mapstructure:"fast" cty:"fast"`
	Tags    map[string]string `mapstructure:"tags" cty:"tags"`
	Disks   []Disk            `mapstructure:"disk" cty:"disk"`
	Network *Network          `mapstructure:"network" cty:"network"`
	Log     *string           `mapstructure:"log" cty:"log"`
	// With this, the provisioners reach a WinRM server on loopback in place of the folder.
	WinRMPort *int `mapstructure:"winrm_port" cty:"winrm_port"`
	// "crash", "freeze", "fail", "wait" or "chatter" (both until cancelled), "crash-in-prepare" or "hang-in-prepare".
	Trouble        *string `mapstructure:"trouble" cty:"trouble"`
	QuietSeconds   *int    `mapstructure:"quiet_seconds" cty:"quiet_seconds"`
	CleanupSeconds *int    `mapstructure:"cleanup_seconds" cty:"cleanup_seconds"`
}

func (*BuilderConfig) FlatMapstructure() flatConfig     { return new(BuilderConfig) }
func (*BuilderConfig) HCL2Spec() map[string]hcldec.Spec { return specOf(BuilderConfig{}) }

type Builder struct{ config BuilderConfig }

func (b *Builder) ConfigSpec() hcldec.ObjectSpec {
	trace("spec builder")
	return b.config.HCL2Spec()
}

func (b *Builder) Prepare(layers ...any) ([]string, []string, error) {
	if err := config.Decode(&b.config, &config.DecodeOpts{Interpolate: true}, layers...); err != nil {
		return nil, nil, err
	}
	switch valueOf(b.config.Trouble) {
	case "crash-in-prepare":
		panic("prepare went wrong")
	case "hang-in-prepare":
		time.Sleep(time.Hour)
	}
	var problems *packer.MultiError
	var warnings []string
	if valueOf(b.config.Machine) == "" {
		problems = packer.MultiErrorAppend(problems, errors.New("a machine must be specified"))
	}
	switch valueOf(b.config.Flavour) {
	case "", "plain":
	case "old":
		warnings = append(warnings, "the old flavour is deprecated")
	default:
		problems = packer.MultiErrorAppend(problems, errors.New("only plain and old are on the menu"))
	}
	if problems != nil {
		return nil, warnings, problems
	}
	return []string{"Colour"}, warnings, nil
}

func (b *Builder) Run(ctx context.Context, ui packer.Ui, hook packer.Hook) (packer.Artifact, error) {
	machine := valueOf(b.config.Machine)
	if err := os.Mkdir(machine, 0o755); err != nil {
		return nil, err
	}
	log.Printf("sample log: %s", valueOf(b.config.Log))
	ui.Say("Machine is up")
	artifact, err := b.build(ctx, ui, hook)

	ui.Say("Removing the machine")
	time.Sleep(time.Duration(valueOf(b.config.CleanupSeconds)) * time.Second)
	os.RemoveAll(machine)
	ui.Say("Machine is gone " + valueOf(b.config.Log))
	if ctx.Err() != nil {
		return nil, nil
	}
	return artifact, err
}

func (b *Builder) build(ctx context.Context, ui packer.Ui, hook packer.Hook) (packer.Artifact, error) {
	switch valueOf(b.config.Trouble) {
	case "crash":
		panic("the builder lost its way")
	case "freeze":
		syscall.Kill(os.Getpid(), syscall.SIGSTOP)
		time.Sleep(time.Hour)
	case "fail":
		return nil, errors.New("the cloud said no")
	case "chatter":
		for line := strings.Repeat("word ", 2000); ctx.Err() == nil; {
			ui.Say(line)
			log.Print(line)
		}
		return nil, nil
	case "wait":
		<-ctx.Done()
		return nil, nil
	}
	time.Sleep(time.Duration(valueOf(b.config.QuietSeconds)) * time.Second)

	generated := map[string]any{
		"ID": "machine-1", "Colour": "green", "Port": 2222, "PackerRunUUID": os.Getenv("PACKER_RUN_UUID"),
	}
	var guest packer.Communicator = &FolderCommunicator{root: valueOf(b.config.Machine)}
	if b.config.WinRMPort != nil {
		var err error
		if guest, err = connectWinRM(*b.config.WinRMPort); err != nil {
			return nil, err
		}
		generated["ConnType"] = "winrm"
	}
	if err := hook.Run(ctx, packer.HookProvision, ui, guest, generated); err != nil {
		hook.Run(context.Background(), packer.HookCleanupProvision, ui, guest, generated)
		return nil, err
	}
	if b.config.Image == nil {
		return nil, nil
	}
	settings, _ := json.Marshal(b.config)
	artifact := &FileArtifact{builderID: "sample.builder", path: *b.config.Image, state: map[string]any{"generated_data": generated}}
	return artifact, os.WriteFile(artifact.path, settings, 0o644)
}

type FileArtifact struct {
	builderID, path string
	state           map[string]any
}

func (a *FileArtifact) BuilderId() string    { return a.builderID }
func (a *FileArtifact) Files() []string      { return []string{a.path} }
func (a *FileArtifact) Id() string           { return "id-of-" + a.path }
func (a *FileArtifact) String() string       { return fmt.Sprintf("Sample file %s", a.path) }
func (a *FileArtifact) State(key string) any { return a.state[key] }
func (a *FileArtifact) Destroy() error       { return os.Remove(a.path) }
