#include "go_asm.h"
#include "textflag.h"

// DI, SI and DX point to z, x and y. AX counts the atoms done, and CX is the most that fill whole steps.

#define BEGIN(length, step) \
	XORL AX, AX;          \
	CMPB ·hasAVX2(SB), $0; \
	JEQ  none;            \
	MOVQ length, CX;      \
	ANDQ $-step, CX

#define NEXT(step, loop) \
	ADDQ $step, AX; \
	CMPQ AX, CX;    \
	JLT  loop;      \
	JMP  end

#define END(result) \
end:                 \
	VZEROUPPER;      \
none:                \
	MOVQ AX, result; \
	RET

// APART gives up if z lies less than one step after the argument, as it does in a scan.
#define APART(argument) \
	LEAQ -1(DI), BX;   \
	SUBQ argument, BX; \
	CMPQ BX, $31;      \
	JCS  none

#define SPREAD(value, x, y) \
	MOVQ         value, BX; \
	VMOVQ        BX, x;     \
	VPBROADCASTQ x, y

#define LOAD \
	VMOVDQU (SI)(AX*8), Y0; \
	VMOVDQU (DX)(AX*8), Y1

#define STORE(loop) \
	VMOVDQU Y2, (DI)(AX*8); \
	NEXT(4, loop)

#define STOP_IF_NEGATIVE(y) \
	VMOVMSKPD y, BX;  \
	TESTL     BX, BX; \
	JNE       end

#define STOP_IF_NAN(a, b) \
	VCMPPD $3, a, b, Y3; \
	STOP_IF_NEGATIVE(Y3)

#define CHOOSE \
	CMPQ R8, $const_Minus;  \
	JLT  plus;              \
	JEQ  minus;             \
	CMPQ R8, $const_Lesser; \
	JLT  times;             \
	JEQ  lesser;            \
	CMPQ R8, $const_Larger; \
	JEQ  larger

TEXT ·onInts(SB), NOSPLIT, $0-88
	BEGIN(z_len+16(FP), 4)
	MOVQ op+0(FP), R8
	MOVQ z_base+8(FP), DI
	MOVQ x_base+32(FP), SI
	MOVQ y_base+56(FP), DX
	APART(SI)
	APART(DX)
	SPREAD($0x80000000, X7, Y7)
	CHOOSE
	SPREAD($-2, X7, Y7)
	CMPQ R8, $const_Or
	JLT  end
	JEQ  or
	CMPQ R8, $const_And
	JEQ  and
	VPCMPEQQ Y7, Y7, Y7

lowBits:
	LOAD
	VPADDQ Y7, Y0, Y0
	VPAND  Y1, Y0, Y2
	STORE(lowBits)

and:
	LOAD
	VPOR   Y1, Y0, Y2
	VPTEST Y7, Y2
	JNE    end
	VPAND  Y1, Y0, Y2
	STORE(and)

or:
	LOAD
	VPOR   Y1, Y0, Y2
	VPTEST Y7, Y2
	JNE    end
	STORE(or)

plus:
	LOAD
	VPADDQ Y1, Y0, Y2
	VPXOR  Y2, Y0, Y0
	VPXOR  Y2, Y1, Y1
	VPAND  Y0, Y1, Y0
	STOP_IF_NEGATIVE(Y0)
	STORE(plus)

minus:
	LOAD
	VPSUBQ Y1, Y0, Y2
	VPXOR  Y0, Y1, Y1
	VPXOR  Y2, Y0, Y0
	VPAND  Y0, Y1, Y0
	STOP_IF_NEGATIVE(Y0)
	STORE(minus)

times: // while both fit in half a word
	LOAD
	VPMULDQ Y1, Y0, Y2
	VPADDQ  Y7, Y0, Y0
	VPADDQ  Y7, Y1, Y1
	VPOR    Y0, Y1, Y0
	VPSRLQ  $32, Y0, Y0
	VPTEST  Y0, Y0
	JNE     end
	STORE(times)

lesser:
	LOAD
	VPCMPGTQ  Y1, Y0, Y3
	VBLENDVPD Y3, Y1, Y0, Y2
	STORE(lesser)

larger:
	LOAD
	VPCMPGTQ  Y1, Y0, Y3
	VBLENDVPD Y3, Y0, Y1, Y2
	STORE(larger)
	END(done+80(FP))

TEXT ·onFloats(SB), NOSPLIT, $0-88
	BEGIN(z_len+16(FP), 4)
	MOVQ   op+0(FP), R8
	MOVQ   z_base+8(FP), DI
	MOVQ   x_base+32(FP), SI
	MOVQ   y_base+56(FP), DX
	APART(SI)
	APART(DX)
	VXORPD Y7, Y7, Y7
	CHOOSE

divide:
	LOAD
	VDIVPD Y1, Y0, Y2
	STOP_IF_NAN(Y2, Y2)
	STORE(divide)

plus:
	LOAD
	VADDPD Y1, Y0, Y2
	STOP_IF_NAN(Y2, Y2)
	STORE(plus)

minus:
	LOAD
	VSUBPD Y1, Y0, Y2
	STOP_IF_NAN(Y2, Y2)
	STORE(minus)

times:
	LOAD
	VMULPD Y1, Y0, Y2
	VCMPPD $4, Y7, Y0, Y0 // zero times anything is zero
	VCMPPD $4, Y7, Y1, Y1
	VANDPD Y0, Y2, Y2
	VANDPD Y1, Y2, Y2
	VADDPD Y7, Y2, Y2
	STOP_IF_NAN(Y2, Y2)
	STORE(times)

lesser:
	LOAD
	VMINPD Y1, Y0, Y2
	STORE(lesser)

larger:
	LOAD
	VMAXPD Y1, Y0, Y2
	STORE(larger)
	END(done+80(FP))

// OUTCOME fills a register with one bit of R8.
#define OUTCOME(bit, x, y) \
	MOVQ R8, R9;        \
	SHLQ $(63-bit), R9; \
	SARQ $63, R9;       \
	SPREAD(R9, x, y)

// OUTCOMES leaves the answer for "below" in Y8, and in Y9 and Y10 how those for "same" and "above" differ from it.
#define OUTCOMES \
	OUTCOME(0, X8, Y8);   \
	OUTCOME(1, X9, Y9);   \
	OUTCOME(2, X10, Y10); \
	VPXOR Y8, Y9, Y9;     \
	VPXOR Y8, Y10, Y10

// ANSWER stores four booleans, given where the atoms are the same in Y2 and where x is above in Y3.
// The product moves each of four bits to a byte of its own.
#define ANSWER(loop) \
	VPAND     Y9, Y2, Y2;          \
	VPAND     Y10, Y3, Y3;         \
	VPXOR     Y8, Y2, Y2;          \
	VPXOR     Y3, Y2, Y2;          \
	VMOVMSKPD Y2, BX;              \
	IMUL3L    $0x00204081, BX, BX; \
	ANDL      $0x01010101, BX;     \
	MOVL      BX, (DI)(AX*1);      \
	NEXT(4, loop)

// SIXTEEN compares so many atoms, and packs the answers into bytes. The last step may overlap the one before.
#define SIXTEEN(compare, loop) \
loop:                                 \
	CMPQ         AX, CX;              \
	CMOVQGT      CX, AX;              \
	VMOVDQU      (SI)(AX*8), Y0;      \
	VMOVDQU      32(SI)(AX*8), Y1;    \
	VMOVDQU      64(SI)(AX*8), Y2;    \
	VMOVDQU      96(SI)(AX*8), Y3;    \
	compare      (DX)(AX*8), Y0, Y0;  \
	compare      32(DX)(AX*8), Y1, Y1; \
	compare      64(DX)(AX*8), Y2, Y2; \
	compare      96(DX)(AX*8), Y3, Y3; \
	VPACKSSDW    Y1, Y0, Y0;          \
	VPACKSSDW    Y3, Y2, Y2;          \
	VPACKSSDW    Y2, Y0, Y0;          \
	VPACKSSWB    Y0, Y0, Y0;          \
	VEXTRACTI128 $1, Y0, X1;          \
	VPUNPCKLWD   X1, X0, X0;          \
	VPAND        X7, X0, X0;          \
	VPXOR        X6, X0, X0;          \
	VMOVDQU      X0, (DI)(AX*1);      \
	ADDQ         $16, AX;             \
	CMPQ         AX, R9;              \
	JLT          loop;                \
	JMP          end

TEXT ·compareInts(SB), NOSPLIT, $0-88
	BEGIN(z_len+16(FP), 1)
	MOVQ         CX, R9
	SUBQ         $16, CX
	MOVQ         z_base+8(FP), DI
	MOVQ         x_base+32(FP), SI
	MOVQ         y_base+56(FP), DX
	SPREAD($0x0101010101010101, X7, Y7)
	MOVBLZX      negation+1(FP), BX
	VMOVQ        BX, X6
	VPBROADCASTB X6, X6
	CMPB         equality+0(FP), $0
	JEQ          greater
	SIXTEEN(VPCMPEQQ, equal)
	SIXTEEN(VPCMPGTQ, greater)
	END(done+80(FP))

// GAP leaves x - y in a register, and clears in Y7 the places where the atoms are not plainly apart.
#define GAP(offset, gap) \
	VMOVDQU offset(SI)(AX*8), Y4;      \
	VSUBPD  offset(DX)(AX*8), Y4, gap; \
	VMULPD  Y14, Y4, Y4;               \
	VANDPD  Y12, Y4, Y4;               \
	VANDPD  Y12, gap, Y5;              \
	VCMPPD  $1, Y5, Y4, Y4;            \
	VANDPD  Y4, Y7, Y7

TEXT ·compareFloats(SB), NOSPLIT, $0-96
	BEGIN(z_len+24(FP), 4)
	MOVBQZX outcomes+0(FP), R8
	MOVQ    z_base+16(FP), DI
	MOVQ    x_base+40(FP), SI
	MOVQ    y_base+64(FP), DX
	OUTCOMES
	SPREAD(tolerance+8(FP), X11, Y11)
	SPREAD($0x7fffffffffffffff, X12, Y12) // all but the sign
	SPREAD($0x7fefffffffffffff, X13, Y13) // the largest finite number
	VADDPD  Y11, Y11, Y14
	LEAQ    -16(CX), R10

apart: // sixteen at a time, until some are close: the sign of each gap decides
	CMPQ         AX, R10
	JGT          rest
	VPCMPEQQ     Y7, Y7, Y7
	GAP(0, Y0)
	GAP(32, Y1)
	GAP(64, Y2)
	GAP(96, Y3)
	VMOVMSKPD    Y7, BX
	CMPL         BX, $15
	JNE          loop
	VSHUFPS      $0xdd, Y1, Y0, Y0
	VSHUFPS      $0xdd, Y3, Y2, Y2
	VPSRAD       $31, Y0, Y0
	VPSRAD       $31, Y2, Y2
	VPACKSSDW    Y2, Y0, Y0
	VPACKSSWB    Y0, Y0, Y0
	VEXTRACTI128 $1, Y0, X1
	VPUNPCKLWD   X1, X0, X0
	VPANDN       X10, X0, X0
	VPXOR        X8, X0, X0
	VPABSB       X0, X0
	VMOVDQU      X0, (DI)(AX*1)
	ADDQ         $16, AX
	JMP          apart

rest:
	CMPQ AX, CX
	JGE  end

loop:
	LOAD
	STOP_IF_NAN(Y0, Y1)
	VSUBPD  Y1, Y0, Y4
	VANDPD  Y12, Y4, Y4
	VANDPD  Y12, Y0, Y5
	VANDPD  Y12, Y1, Y6
	VMAXPD  Y5, Y6, Y5
	VMULPD  Y11, Y5, Y5
	VMINPD  Y13, Y5, Y5
	VCMPPD  $2, Y5, Y4, Y4 // the gap is within the tolerance
	VCMPPD  $0, Y1, Y0, Y2
	VORPD   Y4, Y2, Y2
	VCMPPD  $1, Y0, Y1, Y3
	VANDNPD Y3, Y2, Y3
	ANSWER(loop)
	END(done+88(FP))

TEXT ·markEqual(SB), NOSPLIT, $0-88
	BEGIN(z_len+16(FP), 32)
	MOVQ         z_base+8(FP), DI
	MOVQ         x_base+32(FP), SI
	MOVQ         y_base+56(FP), DX
	MOVBLZX      negation+0(FP), BX
	VMOVQ        BX, X6
	VPBROADCASTB X6, Y6
	SPREAD($0x0101010101010101, X7, Y7)

loop:
	VMOVDQU  (SI)(AX*1), Y0
	VPCMPEQB (DX)(AX*1), Y0, Y0
	VPAND    Y7, Y0, Y0
	VPXOR    Y6, Y0, Y0
	VMOVDQU  Y0, (DI)(AX*1)
	NEXT(32, loop)
	END(done+80(FP))

TEXT ·markPattern(SB), NOSPLIT, $0-80
	BEGIN(z_len+8(FP), 32)
	MOVQ z_base+0(FP), DI
	MOVQ pattern_base+24(FP), SI
	MOVQ y_base+48(FP), DX
	SPREAD($0x0101010101010101, X7, Y7)

loop:
	VMOVDQU Y7, Y2
	MOVQ    pattern_len+32(FP), BX

each:
	VPBROADCASTB -1(SI)(BX*1), Y0
	VPCMPEQB     -1(DX)(BX*1), Y0, Y0
	VPAND        Y0, Y2, Y2
	DECQ         BX
	JNE          each
	VMOVDQU      Y2, (DI)(AX*1)
	ADDQ         $32, DX
	NEXT(32, loop)
	END(done+72(FP))

TEXT ·logic(SB), NOSPLIT, $0-88
	BEGIN(z_len+16(FP), 32)
	MOVQ z_base+8(FP), DI
	MOVQ x_base+32(FP), SI
	MOVQ y_base+56(FP), DX
	APART(SI)
	APART(DX)
	MOVL table+0(FP), R8
	SPREAD(R8, X7, Y7)

loop:
	VMOVDQU (SI)(AX*1), Y0
	VPADDB  Y0, Y0, Y0
	VPADDB  (DX)(AX*1), Y0, Y0
	VPSHUFB Y0, Y7, Y0
	VMOVDQU Y0, (DI)(AX*1)
	NEXT(32, loop)
	END(done+80(FP))

TEXT ·addBytes(SB), NOSPLIT, $0-56
	BEGIN(z_len+8(FP), 32)
	MOVQ z_base+0(FP), DI
	MOVQ y_base+24(FP), DX

loop:
	VMOVDQU (DI)(AX*1), Y0
	VPADDB  (DX)(AX*1), Y0, Y0
	VMOVDQU Y0, (DI)(AX*1)
	NEXT(32, loop)
	END(done+48(FP))

TEXT ·bytesToInts(SB), NOSPLIT, $0-56
	BEGIN(z_len+8(FP), 4)
	MOVQ z_base+0(FP), DI
	MOVQ y_base+24(FP), DX

loop:
	VPMOVZXBQ (DX)(AX*1), Y2
	STORE(loop)
	END(done+48(FP))

TEXT ·bytesToFloats(SB), NOSPLIT, $0-56
	BEGIN(z_len+8(FP), 4)
	MOVQ z_base+0(FP), DI
	MOVQ y_base+24(FP), DX

loop:
	VPMOVZXBD (DX)(AX*1), X2
	VCVTDQ2PD X2, Y2
	STORE(loop)
	END(done+48(FP))

// An integer of less than 52 bits, added to the bits of 1.5 * 2^52, gives the bits of their sum.
TEXT ·intsToFloats(SB), NOSPLIT, $0-56
	BEGIN(z_len+8(FP), 4)
	MOVQ z_base+0(FP), DI
	MOVQ y_base+24(FP), DX
	SPREAD($0x4338000000000000, X7, Y7)

loop:
	VPADDQ (DX)(AX*8), Y7, Y0
	VPXOR  Y7, Y0, Y1
	VPSRLQ $52, Y1, Y1
	VPTEST Y1, Y1
	JNE    end
	VSUBPD Y7, Y0, Y2
	STORE(loop)
	END(done+48(FP))

TEXT ·progression(SB), NOSPLIT, $0-48
	BEGIN(z_len+8(FP), 4)
	MOVQ     z_base+0(FP), DI
	SPREAD(first+24(FP), X2, Y2)
	SPREAD(step+32(FP), X7, Y7)
	VPXOR    Y0, Y0, Y0
	VPBLENDD $0xcc, Y7, Y0, Y1 // one step, in the odd places
	VPADDQ   Y1, Y2, Y2
	VPADDQ   Y7, Y7, Y7
	VPBLENDD $0xf0, Y7, Y0, Y1 // two, in the upper half
	VPADDQ   Y1, Y2, Y2
	VPADDQ   Y7, Y7, Y7

loop:
	VMOVDQU Y2, (DI)(AX*8)
	VPADDQ  Y7, Y2, Y2
	NEXT(4, loop)
	END(done+40(FP))

TEXT ·repeatEach(SB), NOSPLIT, $0-64
	BEGIN(y_len+32(FP), 1)
	MOVQ z_base+0(FP), DI
	MOVQ y_base+24(FP), DX
	MOVQ times+48(FP), R8
	SHLQ $3, R8

atom:
	VPBROADCASTQ (DX)(AX*8), Y0
	LEAQ         -32(DI)(R8*1), SI

copies:
	VMOVDQU Y0, (DI)
	ADDQ    $32, DI
	CMPQ    DI, SI
	JCS     copies
	VMOVDQU Y0, (SI) // the last four may overlap those before
	LEAQ    32(SI), DI
	NEXT(1, atom)
	END(done+56(FP))

TEXT ·countOthers(SB), NOSPLIT, $0-40
	BEGIN(y_len+8(FP), 8)
	MOVQ y_base+0(FP), DX
	SPREAD(wanted+24(FP), X7, Y7)

loop:
	VPCMPEQQ (DX)(AX*8), Y7, Y0
	VPCMPEQQ 32(DX)(AX*8), Y7, Y1
	VPOR     Y0, Y1, Y0
	STOP_IF_NEGATIVE(Y0)
	NEXT(8, loop)
	END(done+32(FP))

TEXT ·countBelow(SB), NOSPLIT, $0-40
	BEGIN(y_len+8(FP), 4)
	MOVQ y_base+0(FP), DX
	MOVQ limit+24(FP), R8
	DECQ R8
	SPREAD(R8, X7, Y7)

loop:
	VMOVDQU  (DX)(AX*8), Y0
	VPCMPGTQ Y7, Y0, Y1
	VPOR     Y0, Y1, Y0
	STOP_IF_NEGATIVE(Y0)
	NEXT(4, loop)
	END(done+32(FP))

// NARROW keeps in low the lesser of it and a, and in high the larger of it and b.
#define NARROW(a, b, low, high) \
	VPCMPGTQ  a, low, Y8;      \
	VPCMPGTQ  high, b, Y9;     \
	VBLENDVPD Y8, a, low, low; \
	VBLENDVPD Y9, b, high, high

TEXT ·extent(SB), NOSPLIT, $0-48
	BEGIN(y_len+8(FP), 8)
	MOVQ    y_base+0(FP), DX
	VMOVDQU (DX), Y2
	VMOVDQU Y2, Y3
	VMOVDQU Y2, Y4
	VMOVDQU Y2, Y5

loop:
	VMOVDQU (DX)(AX*8), Y0
	VMOVDQU 32(DX)(AX*8), Y1
	NARROW(Y0, Y0, Y2, Y3)
	NARROW(Y1, Y1, Y4, Y5)
	ADDQ    $8, AX
	CMPQ    AX, CX
	JLT     loop
	NARROW(Y4, Y5, Y2, Y3)
	VPERMQ  $0x4e, Y2, Y4
	VPERMQ  $0x4e, Y3, Y5
	NARROW(Y4, Y5, Y2, Y3)
	VPERMQ  $0xb1, Y2, Y4
	VPERMQ  $0xb1, Y3, Y5
	NARROW(Y4, Y5, Y2, Y3)
	VMOVQ   X2, BX
	MOVQ    BX, least+32(FP)
	VMOVQ   X3, BX
	MOVQ    BX, greatest+40(FP)
	END(done+24(FP))

TEXT ·fillFloats(SB), NOSPLIT, $0-40
	BEGIN(z_len+8(FP), 4)
	MOVQ         z_base+0(FP), DI
	VBROADCASTSD atom+24(FP), Y2

loop:
	STORE(loop)
	END(done+32(FP))

TEXT ·magnitudes(SB), NOSPLIT, $0-56
	BEGIN(z_len+8(FP), 4)
	MOVQ  z_base+0(FP), DI
	MOVQ  y_base+24(FP), DX
	VPXOR Y7, Y7, Y7

loop:
	VMOVDQU   (DX)(AX*8), Y0
	VPSUBQ    Y0, Y7, Y1
	VBLENDVPD Y0, Y1, Y0, Y2
	STOP_IF_NEGATIVE(Y2)
	STORE(loop)
	END(done+48(FP))

TEXT ·sum(SB), NOSPLIT, $0-56
	BEGIN(y_len+8(FP), 8)
	MOVQ  y_base+0(FP), DX
	SPREAD(bound+24(FP), X7, Y7)
	VPXOR Y2, Y2, Y2
	VPXOR Y3, Y3, Y3

loop:
	VMOVDQU      (DX)(AX*8), Y0
	VMOVDQU      32(DX)(AX*8), Y1
	VPADDQ       Y0, Y1, Y4
	VPADDQ       Y4, Y2, Y2
	VPADDQ       Y7, Y0, Y0
	VPADDQ       Y7, Y1, Y1
	VPOR         Y0, Y1, Y0
	VPOR         Y0, Y3, Y3
	ADDQ         $8, AX
	CMPQ         AX, CX
	JLT          loop
	VEXTRACTI128 $1, Y2, X0
	VEXTRACTI128 $1, Y3, X1
	VPADDQ       X0, X2, X2
	VPOR         X1, X3, X3
	VPSRLDQ      $8, X2, X0
	VPSRLDQ      $8, X3, X1
	VPADDQ       X0, X2, X2
	VPOR         X1, X3, X3
	VMOVQ        X2, BX
	MOVQ         BX, total+40(FP)
	VMOVQ        X3, BX
	MOVQ         BX, spread+48(FP)
	END(done+32(FP))

// The transposes do a band of rows of y. SI and BX point to z and y. BAND makes R8 and R9 the bytes in a row of each,
// and R10 and R11 three times that. The last step may overlap the one before.
#define BAND(step, scale) \
	SHLQ $scale, R8;           \
	SHLQ $scale, R9;           \
	LEAQ (R8)(R8*2), R10;      \
	LEAQ (R9)(R9*2), R11;      \
	LEAQ -step(CX), R12;       \
loop:                          \
	CMPQ    AX, R12;           \
	CMOVQGT R12, AX;           \
	MOVQ    AX, DI;            \
	IMULQ   R8, DI;            \
	ADDQ    SI, DI

TEXT ·transposeBytes(SB), NOSPLIT, $0-80
	BEGIN(width+64(FP), 1)
	MOVQ z_base+0(FP), SI
	MOVQ y_base+24(FP), BX
	MOVQ rows+48(FP), R8
	MOVQ columns+56(FP), R9
	BAND(8, 0)
	LEAQ       (BX)(AX*1), DX
	VMOVQ      (DX), X0
	VMOVQ      (DX)(R9*1), X4
	VMOVQ      (DX)(R9*2), X1
	VMOVQ      (DX)(R11*1), X5
	LEAQ       (DX)(R9*4), DX
	VMOVQ      (DX), X2
	VMOVQ      (DX)(R9*1), X6
	VMOVQ      (DX)(R9*2), X3
	VMOVQ      (DX)(R11*1), X7
	VPUNPCKLBW X4, X0, X0
	VPUNPCKLBW X5, X1, X1
	VPUNPCKLBW X6, X2, X2
	VPUNPCKLBW X7, X3, X3
	VPUNPCKLWD X1, X0, X4
	VPUNPCKHWD X1, X0, X5
	VPUNPCKLWD X3, X2, X6
	VPUNPCKHWD X3, X2, X7
	VPUNPCKLDQ X6, X4, X0
	VPUNPCKHDQ X6, X4, X1
	VPUNPCKLDQ X7, X5, X2
	VPUNPCKHDQ X7, X5, X3
	VMOVQ      X0, (DI)
	VMOVHPD    X0, (DI)(R8*1)
	VMOVQ      X1, (DI)(R8*2)
	VMOVHPD    X1, (DI)(R10*1)
	LEAQ       (DI)(R8*4), DI
	VMOVQ      X2, (DI)
	VMOVHPD    X2, (DI)(R8*1)
	VMOVQ      X3, (DI)(R8*2)
	VMOVHPD    X3, (DI)(R10*1)
	NEXT(8, loop)
	END(done+72(FP))

TEXT ·transposeWords(SB), NOSPLIT, $0-80
	BEGIN(width+64(FP), 1)
	MOVQ z_base+0(FP), SI
	MOVQ y_base+24(FP), BX
	MOVQ rows+48(FP), R8
	MOVQ columns+56(FP), R9
	BAND(4, 3)
	LEAQ        (BX)(AX*8), DX
	VMOVDQU     (DX), Y0
	VMOVDQU     (DX)(R9*1), Y1
	VMOVDQU     (DX)(R9*2), Y2
	VMOVDQU     (DX)(R11*1), Y3
	VPUNPCKLQDQ Y1, Y0, Y4
	VPUNPCKHQDQ Y1, Y0, Y5
	VPUNPCKLQDQ Y3, Y2, Y6
	VPUNPCKHQDQ Y3, Y2, Y7
	VPERM2I128  $0x20, Y6, Y4, Y0
	VPERM2I128  $0x20, Y7, Y5, Y1
	VPERM2I128  $0x31, Y6, Y4, Y2
	VPERM2I128  $0x31, Y7, Y5, Y3
	VMOVDQU     Y0, (DI)
	VMOVDQU     Y1, (DI)(R8*1)
	VMOVDQU     Y2, (DI)(R8*2)
	VMOVDQU     Y3, (DI)(R10*1)
	NEXT(4, loop)
	END(done+72(FP))

TEXT ·onBits(SB), NOSPLIT, $0-112
	BEGIN(z_len+40(FP), 4)
	MOVQ         z_base+32(FP), DI
	MOVQ         x_base+56(FP), SI
	MOVQ         y_base+80(FP), DX
	APART(SI)
	APART(DX)
	VPBROADCASTQ constant+0(FP), Y4
	VPBROADCASTQ left+8(FP), Y5
	VPBROADCASTQ right+16(FP), Y6
	VPBROADCASTQ both+24(FP), Y7

loop:
	LOAD
	VPAND Y7, Y0, Y2
	VPXOR Y6, Y2, Y2
	VPAND Y1, Y2, Y2
	VPAND Y5, Y0, Y0
	VPXOR Y4, Y0, Y0
	VPXOR Y0, Y2, Y2
	STORE(loop)
	END(done+104(FP))

TEXT ·largestFloat(SB), NOSPLIT, $0-56
	BEGIN(y_len+8(FP), 8)
	MOVQ         y_base+0(FP), DX
	VBROADCASTSD sign+24(FP), Y7
	VBROADCASTSD start+32(FP), Y2
	VMOVDQU      Y2, Y3

loop:
	VMULPD       (DX)(AX*8), Y7, Y0
	VMULPD       32(DX)(AX*8), Y7, Y1
	VMAXPD       Y2, Y0, Y2
	VMAXPD       Y3, Y1, Y3
	ADDQ         $8, AX
	CMPQ         AX, CX
	JLT          loop
	VMAXPD       Y2, Y3, Y2
	VEXTRACTF128 $1, Y2, X0
	VMAXPD       X2, X0, X2
	VPSRLDQ      $8, X2, X0
	VMAXPD       X2, X0, X2
	VMOVSD       X2, largest+48(FP)
	END(done+40(FP))

// TERM puts a number of the table at R8 in Y6.
#define TERM(i) VBROADCASTSD (8*i)(R8), Y6

// HORNER multiplies a sum by the square in Y1, and adds a number of the table.
#define HORNER(i, sum) \
	VMULPD Y1, sum, sum; \
	TERM(i);             \
	VADDPD Y6, sum, sum

#define POLYNOMIAL(i, sum) \
	VBROADCASTSD (8*i)(R8), sum; \
	HORNER((i+1), sum);          \
	HORNER((i+2), sum);          \
	HORNER((i+3), sum);          \
	HORNER((i+4), sum);          \
	HORNER((i+5), sum)

#define REDUCE(i) \
	TERM(i);           \
	VMULPD Y6, Y2, Y6; \
	VSUBPD Y6, Y0, Y0

TEXT ·sines(SB), NOSPLIT, $0-72
	BEGIN(z_len+8(FP), 4)
	MOVQ     z_base+0(FP), DI
	MOVQ     y_base+24(FP), DX
	MOVQ     table+48(FP), R8
	SPREAD(octants+56(FP), X8, Y8)
	SPREAD($0x8000000000000000, X9, Y9)
	SPREAD($0x0000000100000001, X10, Y10)
	VPXOR    Y11, Y11, Y11
	VPCMPEQQ Y8, Y11, Y11
	VPAND    Y9, Y11, Y11 // the sign of an angle counts only for a sine

loop:
	VMOVDQU     (DX)(AX*8), Y7
	VANDNPD     Y7, Y9, Y0
	TERM(0)
	VCMPPD      $5, Y6, Y0, Y3
	STOP_IF_NEGATIVE(Y3)
	TERM(1)
	VMULPD      Y6, Y0, Y1
	VCVTTPD2DQY Y1, X4
	VPADDD      X10, X4, X4
	VPANDN      X4, X10, X4 // the octant, rounded up to an even one
	VCVTDQ2PD   X4, Y2
	REDUCE(2)
	REDUCE(3)
	REDUCE(4)
	VMULPD      Y0, Y0, Y1
	POLYNOMIAL(7, Y2)
	POLYNOMIAL(13, Y3)
	VMULPD      Y1, Y0, Y5
	VMULPD      Y2, Y5, Y2
	VADDPD      Y2, Y0, Y2 // the sine of what is left
	VMULPD      Y1, Y1, Y5
	VMULPD      Y3, Y5, Y3
	TERM(5)
	VMULPD      Y6, Y1, Y1
	TERM(6)
	VSUBPD      Y1, Y6, Y1
	VADDPD      Y3, Y1, Y3 // and its cosine
	VPMOVZXDQ   X4, Y4
	VPADDQ      Y8, Y4, Y4
	VPSLLQ      $62, Y4, Y5
	VBLENDVPD   Y5, Y3, Y2, Y2
	VPSLLQ      $61, Y4, Y4
	VPAND       Y9, Y4, Y4
	VPAND       Y11, Y7, Y7
	VPXOR       Y4, Y2, Y2
	VPXOR       Y7, Y2, Y2
	STORE(loop)
	END(done+64(FP))

TEXT ·countWithout(SB), NOSPLIT, $0-56
	BEGIN(y_len+8(FP), 32)
	MOVQ         y_base+0(FP), DX
	MOVQ         pattern_base+24(FP), SI
	MOVQ         pattern_len+32(FP), R8
	VPBROADCASTB (SI), Y6
	VPBROADCASTB -1(SI)(R8*1), Y7
	LEAQ         -1(DX)(R8*1), DI

loop: // the first and last bytes rule out most places
	VPCMPEQB (DX)(AX*1), Y6, Y2
	VPCMPEQB (DI)(AX*1), Y7, Y0
	VPAND    Y0, Y2, Y2
	VPTEST   Y2, Y2
	JNE      whole

next:
	NEXT(32, loop)

whole:
	MOVQ R8, BX
	LEAQ (DX)(AX*1), R9

each:
	VPBROADCASTB -1(SI)(BX*1), Y0
	VPCMPEQB     -1(R9)(BX*1), Y0, Y0
	VPAND        Y0, Y2, Y2
	DECQ         BX
	JNE          each
	VPMOVMSKB    Y2, BX
	BSFL         BX, BX
	JEQ          next
	ADDQ         BX, AX
	END(done+48(FP))
