package trace

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/interp/output"
	"github.com/jstep/jstep/trace/internal/records"
)

// Changes are made to a file's records before they are compressed, or the checksum would reject nearly every one.
// So the records of version 2 are laid out flat, each as its kind, its bytes and a separator.
const separator = "\xfe\xfd"

func flattened(t testing.TB, file []byte) (flat []byte) {
	archive := replayOf(t, file).root.(*savedRun).pages.file.file
	for kind := headerKind; kind <= pageKind; kind++ {
		for number := range archive.Count(kind) {
			record, err := archive.Record(kind, number+1)
			if err != nil {
				t.Fatal(err)
			}
			flat = slices.Concat(flat, []byte{byte(kind)}, record, []byte(separator))
		}
	}
	return flat
}

func readFlat(t testing.TB, flat []byte) (*Trace, error) {
	file := bytes.NewBufferString("jtrace 2\n")
	out := records.NewWriter(file)
	for record := range bytes.SplitSeq(flat, []byte(separator)) {
		if len(record) > 0 {
			out.Add(records.Kind(record[0]), record[1:])
		}
	}
	if err := out.Close(); err != nil {
		t.Fatal(err)
	}
	return read(file)
}

func flatSeeds(t testing.TB) (seeds [][]byte) {
	for _, text := range []string{
		"a =: (1) + 2", "i.\"0 ] 1 2", "(3 : 'if. y do. 1 2 + y end.') 1 2 3", "(- +:) 1", "echo 1r2;(u:300);(s:<'a');1j1",
		"1 (5)} i. 1100", "1.5 (1)} $. i. 3 9", "# 40 $ (i. 60) ; <<1.5", "+/ i. 70",
	} {
		seeds = append(seeds, flattened(t, saved(t, traced(t, text), 1)))
	}
	return seeds
}

// FuzzRead takes its input for a whole file, for the lines of version 1 and for the records of version 2.
func FuzzRead(f *testing.F) {
	for _, seed := range flatSeeds(f) {
		f.Add(seed)
	}
	f.Add(saved(f, traced(f, "1"), 0))
	_, zipped, _ := strings.Cut(testdata(f, "traces", "version1-exact.jtrace"), "\n")
	lines, _ := gzip.NewReader(strings.NewReader(zipped))
	seed, _ := io.ReadAll(lines)
	f.Add(seed)
	allowMore(f, 256<<20)
	f.Fuzz(func(t *testing.T, data []byte) {
		if trace, err := read(bytes.NewReader(data)); err == nil {
			if !bytes.HasPrefix(data, []byte(fileMagic)) {
				t.Fatal("a foreign file was accepted")
			}
			lookAtAll(t, trace)
		}
		if trace, err := readLines(bytes.NewReader(data)); err == nil {
			lookAtAll(t, trace)
		}
		if trace, err := readFlat(t, data); err == nil {
			lookAtAll(t, trace)
		}
	})
}

func TestWrongRecordsAreRefusedOrHarmless(t *testing.T) {
	random, refused := rand.New(rand.NewPCG(1, 2)), 0
	for _, seed := range flatSeeds(t) {
		for range 40 {
			flat := slices.Clone(seed)
			flat[len(flat)-1-random.IntN(1+random.IntN(len(flat)))] ^= 1 << random.IntN(3)
			if trace, err := readFlat(t, flat); err != nil || !lookAtAll(t, trace) {
				refused++
			}
		}
	}
	if refused < 100 {
		t.Errorf("only %d were refused", refused)
	}
}

// lookAtAll does what the exports and the panes do, and reports whether the file is sound. Nothing may panic.
func lookAtAll(t *testing.T, trace *Trace) (isSound bool) {
	for _, format := range Formats() {
		var out strings.Builder
		err := trace.Export(t.Context(), &out, ExportOptions{Format: format, Depth: AllDepths})
		if _, isJError := errors.AsType[*interp.Error](err); strings.Contains(out.String(), "\x1b") || err != nil && !isJError && !isRefusal(err) {
			t.Fatalf("%q, %v", out.String(), err)
		}
	}
	var explained strings.Builder
	_ = trace.Explain(t.Context(), &explained, ExplainOptions{Format: "text", Depth: AllDepths}) // any answer but a panic will do
	if strings.Contains(explained.String(), "\x1b") {
		t.Fatalf("%q", explained.String())
	}
	seen := map[Value]bool{}
	_, err := trace.walk(t.Context(), AllDepths, func(s Step, _ output.Pieces) error {
		for _, item := range s.Stack(4) {
			if !seen[item.Value] && strings.Contains(strings.Join(glimpses(item.Value), ""), "\x1b") {
				t.Fatalf("%q", glimpses(item.Value))
			}
			seen[item.Value] = true
		}
		return nil
	})
	if c, err := trace.Start(t.Context()); err == nil {
		visitAll(t, c)
	}
	if err := trace.write(t.Context(), io.Discard, AllDepths); err != nil && !isRefusal(err) {
		t.Fatal(err)
	}
	return err == nil
}

func isRefusal(err error) bool {
	_, isDamage := errors.AsType[records.Damage](err)
	return isDamage || errors.Is(err, interp.ErrNoMemory) || errors.Is(err, records.ErrTooBig)
}

func visitAll(t *testing.T, c Cursor) {
	for count, _ := c.Count(); count > 0; count-- {
		c, _ = c.Seek(t.Context(), count-1) // any answer but a panic will do
		s := c.Step()
		outward(s)
		s.Marks()
		c.Tree()
		for _, item := range s.Stack(4) {
			_, _ = c.OriginOfItem(t.Context(), item)
		}
		if inner, err := c.IntoNext(t.Context()); err == nil && s.Index == count-1 {
			visitAll(t, inner)
		}
	}
}

func TestPagesCannotBeShared(t *testing.T) {
	all := bytes.Split(flattened(t, saved(t, traced(t, "- - 1"), 1)), []byte(separator))
	last := len(all) - 2
	top, _ := decodePage(all[last][1:])
	for _, row := range top.rows {
		row[1] = min(row[1], 1)
	}
	all[last] = append([]byte{byte(pageKind)}, top.encode()...)
	if _, err := readFlat(t, bytes.Join(all, []byte(separator))); err == nil || !strings.Contains(err.Error(), "inside no application") {
		t.Errorf("got %v", err)
	}
}
