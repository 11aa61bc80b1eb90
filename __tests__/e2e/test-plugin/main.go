// A Packer plugin for Packwright's tests, with one component of each kind. Its "machine" is a folder on the host.
package main

import (
	"fmt"
	"os"

	"github.com/hashicorp/packer-plugin-sdk/plugin"
	"github.com/hashicorp/packer-plugin-sdk/version"
)

func main() {
	set := plugin.NewSet()
	if !registerImitations(set) {
		set.RegisterBuilder(plugin.DEFAULT_NAME, new(Builder))
	}
	set.RegisterProvisioner("steps", new(Provisioner))
	set.RegisterPostProcessor("stamp", new(PostProcessor))
	set.RegisterDatasource("facts", new(Datasource))
	set.RegisterDatasource("sets", new(SetDatasource))
	set.SetVersion(version.NewPluginVersion("1.2.3", "", ""))
	if len(os.Args) > 1 && os.Args[1] == "start" {
		trace("start %d %v", os.Getpid(), os.Args[2:])
	}
	if err := set.Run(); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// trace lets a test see which processes ran and what they were asked.
func trace(format string, args ...any) {
	file, err := os.OpenFile(os.Getenv("SAMPLE_TRACE"), os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o644)
	if err != nil {
		return
	}
	defer file.Close()
	fmt.Fprintf(file, format+"\n", args...)
}
