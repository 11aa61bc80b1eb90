package main

import (
	"context"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/hashicorp/packer-plugin-sdk/packer"
)

// FolderCommunicator runs commands in a folder, where relative paths start too.
type FolderCommunicator struct{ root string }

func (c *FolderCommunicator) resolve(path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(c.root, path)
}

func (c *FolderCommunicator) Start(_ context.Context, remote *packer.RemoteCmd) error {
	if remote.Command == "disconnect" {
		go remote.SetExited(packer.CmdDisconnect)
		return nil
	}
	command := exec.Command("sh", "-c", remote.Command)
	command.Dir, command.Stdin, command.Stdout, command.Stderr = c.root, remote.Stdin, remote.Stdout, remote.Stderr
	if err := command.Start(); err != nil {
		return err
	}
	go func() {
		command.Wait()
		remote.SetExited(command.ProcessState.ExitCode())
	}()
	return nil
}

func (c *FolderCommunicator) Upload(path string, content io.Reader, info *os.FileInfo) error {
	mode := os.FileMode(0o644)
	if info != nil {
		mode = (*info).Mode()
	}
	file, err := os.OpenFile(c.resolve(path), os.O_CREATE|os.O_TRUNC|os.O_WRONLY, mode)
	if err != nil {
		return err
	}
	defer file.Close()
	_, err = io.Copy(file, content)
	return err
}

func (c *FolderCommunicator) Download(path string, sink io.Writer) error {
	file, err := os.Open(c.resolve(path))
	if err != nil {
		return err
	}
	defer file.Close()
	_, err = io.Copy(sink, file)
	return err
}

func (c *FolderCommunicator) UploadDir(destination, source string, _ []string) error {
	if !strings.HasSuffix(source, "/") {
		destination = filepath.Join(destination, filepath.Base(source))
	}
	return os.CopyFS(c.resolve(destination), os.DirFS(source))
}

func (c *FolderCommunicator) DownloadDir(source, destination string, _ []string) error {
	return os.CopyFS(filepath.Join(destination, filepath.Base(source)), os.DirFS(c.resolve(source)))
}
