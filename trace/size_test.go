package trace

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/interp/output"
	"github.com/jstep/jstep/trace/internal/records"
)

// arrayLoop is a program that makes an array, and then a version of it at each pass.
type arrayLoop struct{ name, first, next string }

var arrayLoops = []arrayLoop{
	{"amend", "i. 100000", "(-k) (k*97)} a"},
	{"append", "? 100000 $ 1000", "a , k"},
	{"queue", "? 100000 $ 1000", "(}. a) , k"},
	{"row", "? 1000 100 $ 1000", "(100 $ -k) k} a"},
	{"floats", "? 100000 $ 0", "(? 0) (k*97)} a"},
	{"text", `": ? 25000 $ 1000`, "'*' (k*89)} a"},
	{"boxes", "100000 $ 1 ; 2 3 ; 4.5", "(<-k) (k*97)} a"},
	{"inside a box", "(? 100000 $ 1000) ; 1", "(<(-k) (k*97)} 0 {:: a) 0} a"},
	{"sparse", "$. ? 100000 $ 3", "k (k*97)} a"},
	{"extended", "x: ? 100000 $ 1000", "(x: k) (k*97)} a"},
	{"passed on", "? 100000 $ 0", "] a"},
	{"in a verb", "? 100000 $ 1000", `(-k) (k*97)} a"_ ''`},
}

func (l arrayLoop) text(passes int) string {
	return fmt.Sprintf("f =: 3 : 0\na =. %s\nfor_k. i. %d do.\n  a =. %s\nend.\na\n)\nf 0", l.first, passes, l.next)
}

func replayOf(t testing.TB, file []byte) *Trace {
	t.Helper()
	replay, err := read(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return replay
}

// glimpses returns what panes could show of a value: its start, its middle and its end, with few digits and with all.
func glimpses(v Value) (texts []string) {
	if !v.Exists() {
		return nil
	}
	for _, v := range []Value{v, v.Precise(true)} {
		texts = append(texts, v.Line(MaxLine), fmt.Sprint(v.Info(), v.IsRounded()))
		kinds := displays
		if v.Class() == interp.Noun {
			sentence, err := v.Sentence()
			texts, kinds = append(texts, fmt.Sprint(sentence, err)), displays[:1]
		}
		for _, display := range kinds {
			view := v.View(display)
			rows, columns := view.Size()
			for _, at := range [][2]int{{0, 0}, {rows / 2, columns / 2}, {rows - 5, columns - 40}} {
				texts = append(texts, view.Window(interp.Rect{Top: max(at[0], 0), Left: max(at[1], 0), Rows: 5, Columns: 40})...)
			}
		}
	}
	return texts
}

// madeValues returns glimpses of all that the rules and the calls of a trace give, and every step's marks.
func madeValues(t *testing.T, trace *Trace) (texts []string, marks []Marks) {
	_, err := trace.walk(t.Context(), AllDepths, func(s Step, _ output.Pieces) error {
		if s.Kind == interp.Fire {
			texts = append(texts, glimpses(s.changedItem().Value)...)
		}
		texts, marks = append(texts, s.Shown()), append(marks, s.Marks(), s.withDigits(true).Marks())
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return texts, marks
}

func TestAReplayShowsBigValuesAsTheRunDoes(t *testing.T) {
	texts := []string{
		`]"1 ? 3 20000 $ 0`, `i.&.> 1 2`, `o.@i."0 ] 1 3`, "s: ' a bc'", "1r3 _ , 2x", "u: 300 + i. 3", "1j2 % 3",
		"0 1000000000000 $ 0", "{{ y + 0.123456789 }}`(1 : 'u y')`(+/ % #)@.] 3 : 'y'", "(1 $. 9 9 ; 0 ; 0.5) (2 : 'v') ]",
	}
	for _, l := range arrayLoops {
		texts = append(texts, l.text(1))
	}
	for _, text := range texts {
		live := traced(t, text)
		file := saved(t, live, AllDepths)
		want, wantMarks := madeValues(t, live)
		got, marks := madeValues(t, replayOf(t, saved(t, replayOf(t, file), AllDepths)))
		for i := range want {
			if got[i] != want[i] {
				t.Fatalf("%s: the replay shows\n%.300s\nand the run\n%.300s", text, got[i], want[i])
			}
		}
		if !reflect.DeepEqual(marks, wantMarks) {
			t.Errorf("%s: the replay marks %v, and the run %v", text, marks, wantMarks)
		}
	}
}

func TestAPassCostsWhatItChanges(t *testing.T) {
	const passes = 20
	for _, l := range arrayLoops {
		few, many := saved(t, traced(t, l.text(2)), AllDepths), saved(t, traced(t, l.text(2+passes)), AllDepths)
		if each := (len(many) - len(few)) / passes; each > 1500 {
			t.Errorf("%s: a pass takes %d bytes", l.name, each)
		}
	}
}

func TestSavingKeepsNoOldVersionAlive(t *testing.T) {
	const passes, arrayBytes = 150, 800_000
	before, most := heapInUse(), int64(0)
	weigh := func([]byte) { most = max(most, heapInUse()-before) }
	text := arrayLoops[0].text(passes) + "\n? 20000 $ 0" // which is too much to wait for the end to be written
	if err := traced(t, text).write(t.Context(), watchedWriter(weigh), AllDepths); err != nil || most > passes*arrayBytes/5 {
		t.Errorf("saving held %d bytes, and ended with %v", most, err)
	}
}

type watchedWriter func([]byte)

func (see watchedWriter) Write(data []byte) (int, error) {
	see(data)
	return len(data), nil
}

// countedFile counts the bytes that are read from it.
type countedFile struct {
	*bytes.Reader
	read int
}

func (f *countedFile) ReadAt(buffer []byte, offset int64) (int, error) {
	f.read += len(buffer)
	return f.Reader.ReadAt(buffer, offset)
}

// lastVersion goes to the end of the loop's verb, and looks at its array.
func lastVersion(t testing.TB, replay *Trace) []string {
	end := must(t)(must(t)(replay.Start(t.Context())).End(t.Context()))
	call := must(t)(end.Scan(t.Context(), -1, Step.CanEnter))
	view := must(t)(call.IntoEnd(t.Context())).Step().Result.View(interp.Linear)
	return view.Window(interp.Rect{Rows: 20, Columns: 80})
}

func TestAReplayReadsOnlyWhatItShows(t *testing.T) {
	live := traced(t, arrayLoop{"", "0", "? 50000 $ 0"}.text(16))
	_, body, _ := bytes.Cut(saved(t, live, AllDepths), []byte("\n"))
	file := &countedFile{Reader: bytes.NewReader(body)}
	replay, err := readArchive(io.NewSectionReader(file, 0, file.Size()))
	if err != nil {
		t.Fatal(err)
	}
	file.read = 0 // by the checksum
	if got := lastVersion(t, replay); !slices.Equal(got, lastVersion(t, live)) || file.read > len(body)/8 {
		t.Errorf("it read %d bytes of %d, and shows %q", file.read, len(body), got)
	}
}

func TestABigFileIsReadInPlace(t *testing.T) {
	path, live := filepath.Join(t.TempDir(), "big.jtrace"), traced(t, arrayLoop{"", "0", "? 700000 $ 0"}.text(1))
	if err := live.Save(t.Context(), path, 1); err != nil {
		t.Fatal(err)
	}
	replay, err := Open(path)
	if info, _ := os.Stat(path); err != nil || info.Size() <= smallFile {
		t.Fatal(info.Size(), err)
	}
	if got := lastVersion(t, replay); !slices.Equal(got, lastVersion(t, live)) {
		t.Errorf("it shows %q", got)
	}
	if replay, err = Open(path); err != nil || os.Truncate(path, 100) != nil {
		t.Fatal(err)
	}
	if err := replay.Export(t.Context(), io.Discard, ExportOptions{Format: "text", Depth: 1}); err == nil || !strings.Contains(err.Error(), "damaged") {
		t.Errorf("once the file is cut, the export ends with %v", err)
	}
}

func TestASearchSaysThatAFileHasGoneBad(t *testing.T) {
	_, body, _ := bytes.Cut(saved(t, traced(t, "f =: {{ for_i. i. y do. last =: i end. }}\nf 6000\n1"), AllDepths), []byte("\n"))
	file := bytes.Clone(body)
	replay, err := readArchive(io.NewSectionReader(bytes.NewReader(file), 0, int64(len(file))))
	if err != nil {
		t.Fatal(err)
	}
	d, _ := Debug(t.Context(), replay)
	call := must(t)(d.Cursor().Scan(t.Context(), 1, func(s Step) bool { return s.pending.Exists() && s.Source.Line == 1 }))
	inside := must(t)(call.IntoNext(t.Context()))
	clear(file)

	_, outsideErr := call.Search(t.Context(), 1, "nowhere")
	_, insideErr := inside.Search(t.Context(), 1, "nowhere")
	_, historyErr := d.NameHistory(t.Context(), "last")
	for i, err := range []error{outsideErr, insideErr, historyErr} {
		if _, isDamage := errors.AsType[records.Damage](err); !isDamage {
			t.Errorf("search %d ends with %v", i, err)
		}
	}
}

func TestWhatIsTooDeepToPackIsSavedAsText(t *testing.T) {
	live := traced(t, "# a", "a =: {{ y ; 1 }}^:10050 ] 0")
	options := ExportOptions{Format: "json"}
	if got, want := exported(t, replayOf(t, saved(t, live, 0)), options), exported(t, live, options); got != want {
		t.Errorf("the replay gives\n%s\nand the run\n%s", got, want)
	}
}
