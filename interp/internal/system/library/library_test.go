package library_test

import (
	"os"
	"path/filepath"
	"regexp"
	"sync"
	"testing"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/syntax/dialect"
	"github.com/jstep/jstep/interp/internal/vocabulary"
)

// Definitions are evaluated only on demand, so nothing else would notice a broken one.
func TestEveryNameHasOneValueForAllThreads(t *testing.T) {
	language := vocabulary.Language(dialect.Modern)
	for _, locale := range []core.NameID{core.ZLocale, core.LibraryLocale} {
		for _, name := range language.LibraryNames(locale) {
			var values [3]core.Value
			var threads sync.WaitGroup
			for i := range values {
				threads.Go(func() { values[i] = language.Library(locale, core.Intern(name)) })
			}
			threads.Wait()
			if values[0] == nil || values[0] != values[1] || values[0] != values[2] {
				t.Errorf("%s in %s has the values %v", name, locale, values)
			}
		}
	}
}

func TestScriptsMentionOnlyNamesThatExist(t *testing.T) {
	language := vocabulary.Language(dialect.Modern)
	scripts, _ := filepath.Glob("[zj]/*.ijs")
	for _, script := range scripts {
		data, err := os.ReadFile(script)
		if err != nil {
			t.Fatal(err)
		}
		for _, locative := range regexp.MustCompile(`([a-zA-Z]\w*?)_([zj])_`).FindAllStringSubmatch(string(data), -1) {
			if language.Library(core.Intern(locative[2]), core.Intern(locative[1])) == nil {
				t.Errorf("%s mentions %s", script, locative[0])
			}
		}
	}
}
