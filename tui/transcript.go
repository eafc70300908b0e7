package tui

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
)

// transcript is where the session's past is scrolled to.
type transcript struct {
	top, height int
	// follows brings the chosen entry into view at the next drawing.
	follows bool
	// owners has the entry on each row as last drawn or, if ofExamples, the example.
	owners     []int
	ofExamples bool
}

func (t *transcript) turnPage(down bool) {
	if down {
		t.top += t.height
	} else {
		t.top -= t.height
	}
}

func (s *session) view() []line {
	title := apart(line{{s.inks.title, " jstep"}}, line{{s.inks.faint, "in " + s.state.Locale() + " "}}, s.width)
	var typed []line
	for _, text := range s.above[max(0, len(s.above)-s.height/3):] {
		typed = append(typed, line{{s.inks.faint, " │ "}, {plain, sourceText(text)}})
	}
	typed = append(typed, s.inputLine(&s.input, " › ", s.placeholder()))
	status, hasStatus := s.statusLine()
	if !hasStatus {
		status = s.helpLine(s.width, s.hints(), endOfInputKey)
	}
	height := s.height - len(typed) - 3
	s.transcript.owners = s.transcript.owners[:0]
	s.transcript.ofExamples = len(s.entries) == 0 && !s.stepsNext || s.example >= 0
	if height < 1 {
		return []line{typed[len(typed)-1], status}
	}
	var body []line
	if s.transcript.ofExamples {
		body = s.welcome(height)
	} else {
		body = s.answered(height)
	}
	rule := line{{s.inks.border, strings.Repeat(border.Top, s.width)}}
	return slices.Concat([]line{title}, fitted(body, height), []line{rule}, typed, []line{status})
}

func (s *session) placeholder() string {
	if s.above != nil {
		return "go on with the definition"
	}
	return "type a J sentence"
}

func (s *session) hints() []key.Binding {
	switch {
	case s.example >= 0:
		return []key.Binding{bind("up", "↑/↓", "choose"), bind("enter", "enter", "step through it"), bind("esc", "esc", "back")}
	case !s.isEmpty():
		return []key.Binding{bind("enter", "enter", "run"), completeKey, olderKey, bind("esc", "esc", "clear")}
	case s.origin != nil:
		return []key.Binding{stepEntryKey, earlierEntryKey, bind("esc", "esc", "back to the first trace"), olderKey}
	case len(s.entries) == 0:
		return []key.Binding{bind("tab", "tab", "examples"), olderKey}
	}
	return []key.Binding{stepEntryKey, earlierEntryKey, olderKey, bind("tab", "tab", "examples"), pageKey}
}

// answered draws the rows of the transcript that are in view, as J's console would have them.
func (s *session) answered(height int) (lines []line) {
	t := &s.transcript
	starts, total := make([]int, len(s.entries)+1), 0
	for i, e := range s.entries {
		total += strings.Count(e.text, "\n") + 1 + len(e.answer)
		starts[i+1] = total
	}
	if t.follows {
		if t.top = starts[s.chosen+1] - height; s.chosen < len(s.entries)-1 {
			t.top = starts[s.chosen] - height/2
		}
	}
	t.top, t.height, t.follows = clamp(t.top, 0, total-height), height, false
	for i := range s.entries {
		if starts[i+1] <= t.top || len(lines) == height {
			continue
		}
		rows := s.entryLines(i)[max(0, t.top-starts[i]):]
		for _, row := range rows[:min(len(rows), height-len(lines))] {
			lines, t.owners = append(lines, row), append(t.owners, i)
		}
	}
	return lines
}

func (s *session) entryLines(i int) (lines []line) {
	e := s.entries[i]
	for text := range strings.SplitSeq(e.text, "\n") {
		lines = append(lines, line{{plain, "    "}, {s.inks.title, sourceText(text)}})
	}
	if i == s.chosen {
		lines[0][0] = span{s.inks.focus, "  ▸ "}
		remark := "   → steps through it"
		if i < s.past.forgotten() {
			remark = "   its steps were let go"
		}
		lines[0] = lines[0].add(s.inks.faint, remark)
	}
	for _, answer := range e.answer {
		ink := plain
		if answer.isError {
			ink = s.inks.error
		}
		lines = append(lines, line{{plain, " "}, {ink, answer.text[:min(len(answer.text), 4*s.width)]}})
	}
	return lines
}

func (s *session) mouse(event tea.MouseMsg) {
	row, showsExamples := event.Y-1, s.transcript.ofExamples
	switch turn, isWheel := wheel[event.Button]; {
	case isWheel:
		s.transcript.top += 3 * turn.rows
	case event.Button != tea.MouseButtonLeft || row < 0 || row >= len(s.transcript.owners):
	case showsExamples && s.transcript.owners[row] >= 0:
		s.openExample(examples[s.transcript.owners[row]])
	case !showsExamples:
		s.chosen = s.transcript.owners[row]
		s.stepThrough()
	}
}
