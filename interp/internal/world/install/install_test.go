package install

import (
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/jstep/jstep/interp/internal/world/host"
)

func machineWith(variables map[string]string, files ...string) *host.Memory {
	m := &host.Memory{Variables: variables}
	for _, file := range files {
		name, text, _ := strings.Cut(file, "=")
		for end := range name {
			if name[end] == '/' {
				m.Do(host.Request{Op: host.MakeDirectory, Path: name[:end]})
			}
		}
		m.Do(host.Request{Op: host.WriteFile, Path: name, Data: text})
	}
	return m
}

func TestFindingJ(t *testing.T) {
	variables := map[string]string{"HOME": "/home/u", "PATH": "/x/bin"}
	for _, c := range []struct{ files, named, home, user string }{
		{"/home/u/j903/addons/a /home/u/j9.5/addons/a /usr/share/j/9.4/addons/a", "", "/home/u/j9.5", "j9.5-user"},
		{"/home/u/j64-807/addons/a /Applications/j903/addons/a /home/u/j9.6/bin/a", "", "/Applications/j903", "j903-user"},
		{"/usr/share/j/9.6/addons/a /home/u/junk/addons/a", "", "/usr/share/j/9.6", "j9.6-user"},
		{"/x/bin/jconsole /x/addons/a /home/u/j9.6/addons/a", "", "/x", "j9.7-user"},
		{"/x/bin/jconsole /home/u/j9.6/addons/a", "", "/home/u/j9.6", "j9.6-user"},
		{"/home/u/mine/addons/a /home/u/j9.6/addons/a", "~/mine/bin/", "/home/u/mine", "j9.7-user"},
	} {
		j := Find(machineWith(variables, strings.Fields(c.files)...), c.named)
		if !j.Found || j.Home != c.home || j.expanded("~user") != path.Join("/home/u", c.user) {
			t.Errorf("among %s: got %+v", c.files, j)
		}
	}
	if j := Find(machineWith(variables), ""); j.Found || !slices.Contains(j.Searched, "/home/u/j*") || j.expanded("~temp") != "/home/u/j9.7-user/temp" {
		t.Errorf("with no J: got %+v", j)
	}
}

func TestNamedFolders(t *testing.T) {
	const config = "/h/j9.7-user/config/folders.cfg=\ufeffNB. mine\r\nA\t~B\\a\r\nB  ~/b b\r\ntemp /t\r\nLoop ~Loop/x\r\nlone"
	j := Find(machineWith(map[string]string{"HOME": "/h"}, config), "")
	want := []Folder{{"A", "/h/b b/a"}, {"B", "/h/b b"}, {"Loop", "~Loop/x"}}
	if !slices.Equal(j.User, want) || j.expanded("~temp/a") != "/t/a" {
		t.Errorf("got %+v", j)
	}
}
