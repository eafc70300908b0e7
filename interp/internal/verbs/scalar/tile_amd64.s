#include "textflag.h"

// Go's compiler uses no vector instructions, which makes a matrix product several times slower than it need be.
// The 4 by 12 sums stay in Y0 to Y11, three registers to a row. Y12 to Y14 hold one row of the strip.

#define CLEAR(a, b, c) \
	VXORPD a, a, a; \
	VXORPD b, b, b; \
	VXORPD c, c, c

// ADD adds the row of the strip, times one atom, to a row of sums.
#define ADD(atom, a, b, c) \
	VBROADCASTSD atom, Y15;   \
	VFMADD231PD  Y12, Y15, a; \
	VFMADD231PD  Y13, Y15, b; \
	VFMADD231PD  Y14, Y15, c

#define STORE(row, a, b, c) \
	VMOVUPD a, (96*row)(DI);    \
	VMOVUPD b, (96*row+32)(DI); \
	VMOVUPD c, (96*row+64)(DI)

// func multiplyTileInAVX2(sums *tile, rows *float64, strip *tileRow, length int)
TEXT ·multiplyTileInAVX2(SB), NOSPLIT, $0-32
	MOVQ sums+0(FP), DI
	MOVQ rows+8(FP), SI
	MOVQ strip+16(FP), BX
	MOVQ length+24(FP), CX
	LEAQ (CX*8), R8      // the bytes in one row
	LEAQ (R8)(R8*2), R9  // and in three
	CLEAR(Y0, Y1, Y2)
	CLEAR(Y3, Y4, Y5)
	CLEAR(Y6, Y7, Y8)
	CLEAR(Y9, Y10, Y11)

next:
	VMOVUPD (BX), Y12
	VMOVUPD 32(BX), Y13
	VMOVUPD 64(BX), Y14
	ADD((SI), Y0, Y1, Y2)
	ADD((SI)(R8*1), Y3, Y4, Y5)
	ADD((SI)(R8*2), Y6, Y7, Y8)
	ADD((SI)(R9*1), Y9, Y10, Y11)
	ADDQ $8, SI
	ADDQ $96, BX
	DECQ CX
	JNZ  next

	STORE(0, Y0, Y1, Y2)
	STORE(1, Y3, Y4, Y5)
	STORE(2, Y6, Y7, Y8)
	STORE(3, Y9, Y10, Y11)
	VZEROUPPER
	RET
