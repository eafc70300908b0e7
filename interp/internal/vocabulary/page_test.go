package vocabulary

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/dialect"
	"github.com/jstep/jstep/interp/internal/system/foreign"
)

var update = flag.Bool("update", false, "rewrite docs/vocabulary.md")

const pagePath = "../../../docs/vocabulary.md"

func TestEveryRowIsComplete(t *testing.T) {
	seen := map[string]bool{}
	for _, family := range Families() {
		for _, row := range family.Rows {
			if seen[row.Spelling] || row.Monad+row.Dyad == "" || !strings.HasSuffix(row.Help, ".") {
				t.Errorf("the row for %s is repeated, or lacks a name or a sentence of help", row.Spelling)
			}
			seen[row.Spelling] = true
		}
	}
}

func TestVocabularyPageIsCurrent(t *testing.T) {
	page := page()
	if *update {
		if err := os.WriteFile(pagePath, []byte(page), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if saved, err := os.ReadFile(pagePath); err != nil || string(saved) != page {
		t.Errorf("%s is out of date (%v): run go test ./interp/internal/vocabulary -update", pagePath, err)
	}
}

func page() string {
	var page strings.Builder
	page.WriteString("# Vocabulary\n\nThis page is generated from the primitive tables by `go test ./interp/internal/vocabulary -update`.\n" +
		"[Differences from J](differences.md) lists what is left out.\n")
	for _, family := range Families() {
		fmt.Fprintf(&page, "\n## %s\n\n| Word | Class | Name (monad · dyad) | Ranks | Inverse | What it does | Examples |\n", family.Title)
		page.WriteString("| --- | --- | --- | --- | --- | --- | --- |\n")
		for _, row := range family.Rows {
			fmt.Fprintf(&page, "| %s | %s | %s | %s | %s | %s | %s |\n",
				code(row.Spelling), row.Value().Class(), names(row), code(ranks(row)), code(row.Inverse), escaped.Replace(row.Help), examples(row))
		}
	}
	page.WriteString(foreigns())
	page.WriteString("\n## Standard library\n\nThese names are in locale `z`. Press `a` in the debugger to see their definitions.\n\n```text\n")
	line := ""
	for _, name := range Language(dialect.Modern).LibraryNames(core.ZLocale) {
		if len(line)+len(name) > 110 {
			page.WriteString(strings.TrimSpace(line) + "\n")
			line = ""
		}
		line += name + " "
	}
	return page.String() + strings.TrimSpace(line) + "\n```\n"
}

// foreigns lists every m!:n that has a name.
func foreigns() string {
	t := core.NewThread(Language(dialect.Modern), nil, core.NewState())
	table := "\n## Foreigns\n\n| Family | Members |\n| --- | --- |\n"
	for _, m := range []int{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 13, 18, 128} {
		var members []string
		for n := range 200 {
			core.DriverOf(t).Guard(func() {
				verb, ok := t.Derive(t.PrimitiveModifier("!:"), array.OfInt(m), array.OfInt(n)).(*core.Verb)
				if ok && foreign.Describe(verb) != "" {
					members = append(members, fmt.Sprintf("`%d` %s", n, escaped.Replace(foreign.Describe(verb))))
				}
			})
		}
		table += fmt.Sprintf("| `%d!:` | %s |\n", m, strings.Join(members, ", "))
	}
	return table
}

func names(row core.Primitive) string {
	if row.Verb == nil || row.Monad == row.Dyad {
		return row.Monad
	}
	return cmp.Or(row.Monad, "none") + " · " + cmp.Or(row.Dyad, "none")
}

func examples(row core.Primitive) string {
	var all []string
	for _, r := range references {
		for _, e := range []Example{r.Monad, r.Dyad} {
			if r.Spelling == row.Spelling && e.Sentence != "" {
				all = append(all, code(e.Sentence)+" → "+code(e.Result))
			}
		}
	}
	return strings.Join(all, "<br>")
}

func ranks(row core.Primitive) string {
	if row.Verb == nil {
		return ""
	}
	r := row.Verb.Ranks
	return strings.NewReplacer(fmt.Sprint(core.Infinite), "_", "-", "_").Replace(fmt.Sprint(r.Monad, r.Left, r.Right))
}

var escaped = strings.NewReplacer(`\`, `\\`, "|", `\|`, "*", `\*`, "_", `\_`, "<", "&lt;", "`", "\\`", "[", `\[`, "~", `\~`, "$", `\$`)

func code(text string) string {
	text = strings.ReplaceAll(text, "|", `\|`)
	switch {
	case text == "":
		return ""
	case strings.Contains(text, "`"):
		return "`` " + text + " ``"
	}
	return "`" + text + "`"
}
