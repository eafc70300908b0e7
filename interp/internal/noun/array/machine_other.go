//go:build !linux

package array

func allowedMemory(machine uint64) uint64 { return machine }
