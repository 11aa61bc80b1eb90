package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"

	"github.com/hashicorp/hcl/v2/hcldec"
	"github.com/hashicorp/packer-plugin-sdk/packer"
	"github.com/hashicorp/packer-plugin-sdk/template/config"
	"github.com/hashicorp/packer-plugin-sdk/template/interpolate"
)

// The transfers are pairs of source and destination. The steps run in the order of the fields.
type ProvisionerConfig struct {
	Say         *string  `mapstructure:"say" cty:"say"`
	Upload      []string `mapstructure:"upload" cty:"upload"`
	UploadDir   []string `mapstructure:"upload_dir" cty:"upload_dir"`
	Command     *string  `mapstructure:"command" cty:"command"`
	Stdin       *string  `mapstructure:"stdin" cty:"stdin"`
	Download    []string `mapstructure:"download" cty:"download"`
	DownloadDir []string `mapstructure:"download_dir" cty:"download_dir"`
	// "crash", "fail-when-cancelled", or "ignore-cancel", which waits for a child that never ends.
	Trouble *string `mapstructure:"trouble" cty:"trouble"`
}

func (*ProvisionerConfig) FlatMapstructure() flatConfig     { return new(ProvisionerConfig) }
func (*ProvisionerConfig) HCL2Spec() map[string]hcldec.Spec { return specOf(ProvisionerConfig{}) }

type Provisioner struct {
	config   ProvisionerConfig
	template interpolate.Context
}

func (p *Provisioner) ConfigSpec() hcldec.ObjectSpec {
	trace("spec provisioner")
	return p.config.HCL2Spec()
}

func (p *Provisioner) Prepare(layers ...any) error {
	return config.Decode(&p.config, &config.DecodeOpts{Interpolate: true, InterpolateContext: &p.template}, layers...)
}

func (p *Provisioner) Provision(ctx context.Context, ui packer.Ui, guest packer.Communicator, generated map[string]any) error {
	c := p.config
	if c.Say != nil {
		p.template.Data = generated
		text, err := interpolate.Render(*c.Say, &p.template)
		if err != nil {
			return err
		}
		ui.Say(fmt.Sprintf("%s (port is %T)", text, generated["Port"]))
	}
	if len(c.Upload) == 2 {
		if err := upload(ui, guest, c.Upload[0], c.Upload[1]); err != nil {
			return err
		}
	}
	if len(c.UploadDir) == 2 {
		if err := guest.UploadDir(c.UploadDir[1], c.UploadDir[0], nil); err != nil {
			return err
		}
	}
	if c.Command != nil {
		command := &packer.RemoteCmd{Command: *c.Command}
		if c.Stdin != nil {
			command.Stdin = strings.NewReader(*c.Stdin)
		}
		if err := command.RunWithUi(ctx, guest, ui); err != nil {
			return err
		}
		if status := command.ExitStatus(); status != 0 {
			return fmt.Errorf("the command exited with %d", status)
		}
	}
	if len(c.Download) == 2 {
		if err := download(guest, c.Download[0], c.Download[1]); err != nil {
			return err
		}
	}
	if len(c.DownloadDir) == 2 {
		return guest.DownloadDir(c.DownloadDir[0], c.DownloadDir[1], nil)
	}
	return makeTrouble(ctx, valueOf(c.Trouble), ui)
}

func upload(ui packer.Ui, guest packer.Communicator, source, destination string) error {
	file, err := os.Open(source)
	if err != nil {
		return err
	}
	info, _ := file.Stat()
	tracked := ui.TrackProgress(source, 0, info.Size(), file)
	defer tracked.Close()
	return guest.Upload(destination, tracked, &info)
}

func download(guest packer.Communicator, source, destination string) error {
	file, err := os.Create(destination)
	if err != nil {
		return err
	}
	defer file.Close()
	return guest.Download(source, file)
}

func makeTrouble(ctx context.Context, trouble string, ui packer.Ui) error {
	switch trouble {
	case "crash":
		panic("the provisioner lost its way")
	case "fail-when-cancelled":
		<-ctx.Done()
		return fmt.Errorf("still waiting for the lock")
	case "ignore-cancel":
		child := exec.Command("sh", "-c", "trap '' INT TERM; exec sleep 600")
		if err := child.Start(); err != nil {
			return err
		}
		trace("start %d [child]", child.Process.Pid)
		ui.Say("Waiting for a child")
		return child.Wait()
	}
	return nil
}
