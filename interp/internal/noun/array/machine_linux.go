package array

import (
	"syscall"

	"github.com/KimMachineGun/automemlimit/memlimit"
)

// goReservation is the address space that Go's runtime takes before any heap.
const goReservation = 700 << 20

// allowedMemory lowers the machine's memory to the process's own limits, and to those of every control group around it.
func allowedMemory(least uint64) uint64 {
	var limit syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_DATA, &limit) == nil {
		least = min(least, limit.Cur)
	}
	if syscall.Getrlimit(syscall.RLIMIT_AS, &limit) == nil {
		least = min(least, limit.Cur-min(limit.Cur/2, goReservation))
	}
	if bytes, err := memlimit.FromCgroup(); err == nil {
		least = min(least, bytes)
	}
	return least
}
