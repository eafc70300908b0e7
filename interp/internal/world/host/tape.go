package host

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"sync"
)

// Tape is standard input. It keeps what has come in, and a read says where it starts, so a
// second run finds the same input. It takes from its source only when a program wants more.
type Tape struct {
	source io.Reader // nil if the input is typed
	// once has each read go on from the one before, and lets go of what has been read.
	once bool

	mutex   sync.Mutex
	data    []byte
	end     error         // io.EOF, or why the source failed
	changed chan struct{} // set while a program waits
}

// NewTape returns the tape of a source. With none, its text comes from Add.
func NewTape(source io.Reader) *Tape { return &Tape{source: source} }

// NewStream returns a tape that cannot be read again, or nil if there is no source.
func NewStream(source io.Reader) *Tape {
	if source == nil {
		return nil
	}
	return &Tape{source: source, once: true}
}

// Wait is a read that cannot be answered yet.
type Wait struct {
	// Changed is closed when it is worth asking again.
	Changed <-chan struct{}
	// Typed is set if that happens only when someone adds to this tape.
	Typed *Tape
}

// Add puts more input on the tape, and ends it unless end is nil.
func (t *Tape) Add(data []byte, end error) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if t.end == nil {
		t.data, t.end = append(t.data, data...), end
	}
	if t.changed != nil {
		close(t.changed)
		t.changed = nil
	}
}

// IsTyped reports whether anything has been added to a tape that has no source.
func (t *Tape) IsTyped() bool {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.source == nil && (len(t.data) > 0 || t.end != nil)
}

func (t *Tape) do(request Request) Reply {
	if t == nil {
		return Reply{Err: ErrNoKeyboard, Offset: request.Offset}
	}
	for {
		reply := t.try(request)
		switch {
		case reply.Wait == nil || request.Ask:
			return reply
		case reply.Wait.Typed != nil:
			return Reply{Err: ErrNoKeyboard, Offset: request.Offset}
		}
		<-reply.Wait.Changed
	}
}

func (t *Tape) try(request Request) Reply {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	start := min(request.Offset, int64(len(t.data)))
	rest, end := t.data[start:], -1
	if request.Op == ReadLine {
		end = bytes.IndexByte(rest, '\n')
	}
	switch {
	case end >= 0:
		rest = rest[:end+1]
	case int64(len(rest)) > mostToRead():
		return Reply{Err: ErrTooBig, Offset: start}
	case t.end == nil:
		return Reply{Wait: t.wait(len(rest))}
	case !errors.Is(t.end, io.EOF), request.Op == ReadLine && len(rest) == 0:
		return Reply{Err: t.end, Offset: start}
	}
	if request.Ask {
		return Reply{}
	}
	next := start + int64(len(rest))
	if t.once {
		t.data, next = t.data[next:], 0
	}
	reply := Reply{Data: string(rest), Offset: next}
	if t.source == nil {
		reply.Echo = reply.Data
	}
	if end >= 0 {
		reply.Data = strings.TrimSuffix(reply.Data[:end], "\r")
	}
	return reply
}

// wait reads in the background, since a read cannot be interrupted and a wait for it can.
func (t *Tape) wait(unread int) *Wait {
	if t.changed == nil {
		t.changed = make(chan struct{})
		if t.source != nil {
			go func() {
				buffer := make([]byte, min(max(unread, 4<<10), 1<<20))
				count, err := t.source.Read(buffer)
				t.Add(buffer[:count], err)
			}()
		}
	}
	if t.source == nil {
		return &Wait{t.changed, t}
	}
	return &Wait{Changed: t.changed}
}
