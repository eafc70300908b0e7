package source

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const clean = "name =: 'café €5'\n\techo name\n"

func TestEveryEncodingAndLineEndGivesTheSameText(t *testing.T) {
	encodings := map[string]encoding.Encoding{
		"UTF-8":                unicode.UTF8,
		"UTF-8 with a mark":    unicode.UTF8BOM,
		"UTF-16LE":             unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE":             unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-16LE with a mark": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE with a mark": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-32LE with a mark": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		"Windows-1252":         charmap.Windows1252,
	}
	for name, e := range encodings {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			ended := strings.ReplaceAll(clean, "\n", end)
			for _, saved := range []string{ended, strings.TrimSuffix(ended, end)} {
				data, err := e.NewEncoder().Bytes([]byte(saved))
				if err != nil {
					t.Fatal(err)
				}
				if got, err := Decode(data); got != clean || err != nil {
					t.Errorf("%s %q: got %q, %v", name, saved, got, err)
				}
			}
		}
	}
}

func TestOddScripts(t *testing.T) {
	for saved, want := range map[string]string{
		"":                          "",
		"#!/usr/bin/env jstep\r\n1": "\n1\n",
		"#!jstep":                   "\n",
		"1\n#!2\n":                  "1\n#!2\n",
		"1\r\n\x1a":                 "1\n",
		"'é€' NB. \xff\n":           "'é€' NB. \xff\n", // one stray byte does not make it Windows-1252
	} {
		if got, err := Decode([]byte(saved)); got != want || err != nil {
			t.Errorf("%q: got %q, %v, want %q", saved, got, err, want)
		}
	}
}

func TestBinaryFilesAreRefusedWithTheLine(t *testing.T) {
	for saved, line := range map[string]string{
		"\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00": "line 1",
		"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR":     "line 3",
		"1 + 1\n2\x00 + 2\n":                      "line 2",
		"\x00\x00\x00\x00":                        "line 1",
	} {
		_, err := Decode([]byte(saved))
		if err == nil || !strings.Contains(err.Error(), "binary") || !strings.Contains(err.Error(), line) {
			t.Errorf("%q: got %v, want a binary file at %s", saved, err, line)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add([]byte(clean))
	f.Add([]byte("\xff\xfe#\x00!\x00"))
	f.Fuzz(func(t *testing.T, data []byte) {
		text, err := Decode(data)
		if err == nil && (strings.ContainsAny(text, "\r\x00") || text != "" && !strings.HasSuffix(text, "\n")) {
			t.Errorf("%q is not clean", text)
		}
	})
}
