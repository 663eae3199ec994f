;; Lists the positions of the bytes that belong to a set of ASCII characters, 64 bytes at a time.
;; The build assembles this file. `byte-marks.ts` calls it, and has the same search in JavaScript.
(module
  (memory (export "memory") 3)

  ;; The set is 16 bytes at address 0: bit H of byte L says whether the character 0xHL is a member.
  ;; The input, at $input, is padded to a multiple of 64 bytes with 0xff, which no set has.
  ;; Positions go to $output as 32-bit numbers counted from $base, and up to three more may be
  ;; scribbled after them. Returns the address after the last one.
  (func (export "mark") (param $input i32) (param $end i32) (param $base i32) (param $output i32)
    (result i32)
    (local $set v128) (local $bytes v128) (local $hits i64) (local $shift i64) (local $next i32)
    (local.set $set (v128.load (i32.const 0)))

    (loop $blocks
      ;; One bit in $hits for each of the block's 64 bytes.
      (local.set $hits (i64.const 0))
      (local.set $shift (i64.const 0))
      (loop $vectors
        (local.set $bytes (v128.load (local.get $input)))
        (i8x16.swizzle (local.get $set) (v128.and (local.get $bytes) (i8x16.splat (i32.const 15))))
        (i8x16.swizzle
          (v128.const i8x16 1 2 4 8 16 32 64 128 0 0 0 0 0 0 0 0)
          (i8x16.shr_u (local.get $bytes) (i32.const 4)))
        (i8x16.bitmask (i8x16.ne (v128.and) (v128.const i64x2 0 0)))
        (i64.shl (i64.extend_i32_u) (local.get $shift))
        (local.set $hits (i64.or (local.get $hits)))
        (local.set $input (i32.add (local.get $input) (i32.const 16)))
        (local.set $shift (i64.add (local.get $shift) (i64.const 16)))
        (br_if $vectors (i64.lt_u (local.get $shift) (i64.const 64))))

      ;; Four positions a round, whether or not that many are left: fewer branches to mispredict.
      (local.set $next
        (i32.add (local.get $output) (i32.shl (i32.wrap_i64 (i64.popcnt (local.get $hits))) (i32.const 2))))
      (loop $positions
        (i32.store offset=0 (local.get $output) (i32.add (local.get $base) (i32.wrap_i64 (i64.ctz (local.get $hits)))))
        (local.set $hits (i64.and (local.get $hits) (i64.sub (local.get $hits) (i64.const 1))))
        (i32.store offset=4 (local.get $output) (i32.add (local.get $base) (i32.wrap_i64 (i64.ctz (local.get $hits)))))
        (local.set $hits (i64.and (local.get $hits) (i64.sub (local.get $hits) (i64.const 1))))
        (i32.store offset=8 (local.get $output) (i32.add (local.get $base) (i32.wrap_i64 (i64.ctz (local.get $hits)))))
        (local.set $hits (i64.and (local.get $hits) (i64.sub (local.get $hits) (i64.const 1))))
        (i32.store offset=12 (local.get $output) (i32.add (local.get $base) (i32.wrap_i64 (i64.ctz (local.get $hits)))))
        (local.set $hits (i64.and (local.get $hits) (i64.sub (local.get $hits) (i64.const 1))))
        (local.set $output (i32.add (local.get $output) (i32.const 16)))
        (br_if $positions (i64.ne (local.get $hits) (i64.const 0))))
      (local.set $output (local.get $next))

      (local.set $base (i32.add (local.get $base) (i32.const 64)))
      (br_if $blocks (i32.lt_u (local.get $input) (local.get $end))))
    (local.get $output)))
