// Package source turns a script, as some editor saved it, into clean text.
package source

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Decode returns the text of a script file as UTF-8, with a line feed after
// every line. A first line that starts with #! is blanked, so that the others
// keep their numbers. The error, for a binary file, does not name the file.
func Decode(data []byte) (string, error) {
	text, err := toUTF8(data)
	if err != nil {
		return "", err
	}
	// Old DOS editors end a file with Ctrl-Z.
	text = EndLines(strings.TrimSuffix(strings.TrimPrefix(text, "\uFEFF"), "\x1a"))
	if at := strings.IndexByte(text, 0); at >= 0 {
		line := 1 + strings.Count(text[:at], "\n")
		return "", fmt.Errorf("this is a binary file, not a script: line %d has a NUL byte", line)
	}
	if strings.HasPrefix(text, "#!") {
		text = text[strings.IndexByte(text, '\n'):]
	}
	return text, nil
}

// EndLines returns the text with one line feed after every line, in place of CRLF, CR or nothing.
func EndLines(text string) string {
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	if text != "" && !strings.HasSuffix(text, "\n") {
		text += "\n"
	}
	return text
}

func toUTF8(data []byte) (string, error) {
	if wide := wideEncoding(data); wide != nil {
		text, err := wide.NewDecoder().Bytes(data)
		return string(text), err
	}
	if utf8.Valid(data) || hasUTF8(data) {
		return string(data), nil
	}
	if line, found := firstControl(data); found {
		return "", fmt.Errorf("this is a binary file, not a script: line %d has bytes that are not text", line)
	}
	text, err := charmap.Windows1252.NewDecoder().Bytes(data)
	return string(text), err
}

// wideEncoding recognises UTF-16 and UTF-32, and returns nil for anything else.
func wideEncoding(data []byte) encoding.Encoding {
	switch start := string(data[:min(len(data), 4)]); {
	case start == "\xff\xfe\x00\x00":
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case start == "\x00\x00\xfe\xff":
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case strings.HasPrefix(start, "\xff\xfe") || isMostlyASCII(data, 0):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case strings.HasPrefix(start, "\xfe\xff") || isMostlyASCII(data, 1):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// isMostlyASCII reports whether the data, read as UTF-16 with the low byte at
// this place in each pair, is at least half ASCII text, as any script is.
func isMostlyASCII(data []byte, low int) bool {
	ascii := 0
	for i := 0; i+1 < len(data); i += 2 {
		if c := data[i+low]; data[i+1-low] == 0 && c < utf8.RuneSelf && !isControl(c) {
			ascii++
		}
	}
	return len(data)%2 == 0 && ascii > 0 && ascii*4 >= len(data)
}

// hasUTF8 reports whether damaged data is still more like UTF-8 than like a one-byte encoding.
func hasUTF8(data []byte) bool {
	balance := 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		data = data[size:]
		if size > 1 {
			balance++
		} else if r == utf8.RuneError {
			balance--
		}
	}
	return balance > 0
}

func firstControl(data []byte) (line int, found bool) {
	for i, c := range data {
		if isControl(c) {
			return 1 + bytes.Count(data[:i], []byte("\n")), true
		}
	}
	return 0, false
}

func isControl(c byte) bool { return c < ' ' && strings.IndexByte("\t\n\v\f\r\x1a\x1b", c) < 0 }
