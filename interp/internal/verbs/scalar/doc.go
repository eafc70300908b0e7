// Package scalar holds the verbs that work atom by atom: arithmetic, comparison and logic.
//
// A Dyad is a list of rules, from the narrowest type to the widest. Each rule
// has a kernel, a plain loop over slices of one type. The first rule that can
// hold both arguments runs, and if its kernel gives up, because an integer
// overflowed or a root is not real, the next one starts again:
//
//	boolean → integer → float → complex
//	extended → rational ↗
//
// Kernels know nothing of shapes. A pairing says which atoms meet, under prefix
// agreement and under the rank conjunction, and readers deliver them a block at
// a time, repeated and converted as need be; a long loop is spread over the
// processors (see core.Thread.Parallel). Insert, the scans and InnerProduct drive
// the same kernels in other orders; those functions return nil to decline, and
// the caller then follows the general definition.
package scalar
