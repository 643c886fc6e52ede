; Newton steps with an old Jacobian, which are most of a simulation's work. This file continues kernels.ll.
;   the inverse Jacobian by rows (or null), weights that make a step relative, the step, the point before it
%chord = type { ptr, ptr, ptr, ptr }

; step = inverse * residuals. Gives the step's weighted length.
define internal double @direction(ptr %s, ptr %c) nounwind {
entry:
  %system = load %system, ptr %s
  %count = extractvalue %system %system, 2
  %r = extractvalue %system %system, 4
  %chord = load %chord, ptr %c
  %inverse = extractvalue %chord %chord, 0
  %weights = extractvalue %chord %chord, 1
  %step = extractvalue %chord %chord, 2
  br label %row
row:
  %i = phi i64 [0, %entry], [%i.next, %store]
  %squares = phi double [0.0, %entry], [%squares.next, %store]
  %start = mul i64 %i, %count
  %entries = getelementptr double, ptr %inverse, i64 %start
  br label %column
column:
  %k = phi i64 [0, %row], [%k.next, %column]
  %sum = phi double [0.0, %row], [%sum.next, %column]
  %entry.at = getelementptr double, ptr %entries, i64 %k
  %r.at = getelementptr double, ptr %r, i64 %k
  %factor = load double, ptr %entry.at
  %residual = load double, ptr %r.at
  %product = fmul double %factor, %residual
  %sum.next = fadd double %sum, %product
  %k.next = add i64 %k, 1
  %k.more = icmp slt i64 %k.next, %count
  br i1 %k.more, label %column, label %store
store:
  %step.at = getelementptr double, ptr %step, i64 %i
  store double %sum.next, ptr %step.at
  %weight.at = getelementptr double, ptr %weights, i64 %i
  %weight = load double, ptr %weight.at
  %relative = fmul double %sum.next, %weight
  %square = fmul double %relative, %relative
  %squares.next = fadd double %squares, %square
  %i.next = add i64 %i, 1
  %i.more = icmp slt i64 %i.next, %count
  br i1 %i.more, label %row, label %done
done:
  %length = call double @llvm.sqrt.f64(double %squares.next)
  ret double %length
}

; x = x - step
define internal void @subtract(ptr %x, ptr %step, i64 %count) nounwind {
entry:
  br label %body
body:
  %i = phi i64 [0, %entry], [%next, %body]
  %x.at = getelementptr double, ptr %x, i64 %i
  %step.at = getelementptr double, ptr %step, i64 %i
  %old = load double, ptr %x.at
  %change = load double, ptr %step.at
  %new = fsub double %old, %change
  store double %new, ptr %x.at
  %next = add i64 %i, 1
  %more = icmp slt i64 %next, %count
  br i1 %more, label %body, label %done
done:
  ret void
}

; Step for as long as each step is shorter than %progress times the one before. A step that does harm is undone.
; Gives 1 at a solution: the error is within %tolerance, and the next step within %aim, or within %tolerance once
; the steps stop shrinking. Gives 2 if the start's error is within %aim, and 0 if it finds no solution.
define i64 @chord(ptr %s, ptr %c, ptr %now, double %tolerance, double %aim, double %progress) nounwind {
entry:
  %system = load %system, ptr %s
  %count = extractvalue %system %system, 2
  %x = extractvalue %system %system, 3
  %bytes = mul i64 %count, 8
  %chord = load %chord, ptr %c
  %inverse = extractvalue %chord %chord, 0
  %step = extractvalue %chord %chord, 2
  %saved = extractvalue %chord %chord, 3
  %first.error = call double @residuals(ptr %s, ptr %now)
  %already = fcmp ole double %first.error, %aim
  br i1 %already, label %given, label %prepare
prepare:
  %none = icmp eq ptr %inverse, null
  br i1 %none, label %unsolved, label %begin
begin:
  %first.length = call double @direction(ptr %s, ptr %c)
  br label %move
move:
  %before = phi double [%first.length, %begin], [%length, %go.on]
  call void @llvm.memcpy.p0.p0.i64(ptr %saved, ptr %x, i64 %bytes, i1 false)
  call void @subtract(ptr %x, ptr %step, i64 %count)
  %error = call double @residuals(ptr %s, ptr %now)
  %measured = call double @direction(ptr %s, ptr %c)
  %broken = fcmp uno double %error, %error
  %length = select i1 %broken, double %error, double %measured
  %enough = fmul double %progress, %before
  %fast = fcmp olt double %length, %enough
  %limit = select i1 %fast, double %aim, double %tolerance
  %short = fcmp ole double %length, %limit
  %small = fcmp ole double %error, %tolerance
  %converged = and i1 %short, %small
  br i1 %converged, label %solved, label %go.on
go.on:
  br i1 %fast, label %move, label %slow
slow:
  %helped = fcmp olt double %length, %before
  br i1 %helped, label %unsolved, label %undo
undo:
  call void @llvm.memcpy.p0.p0.i64(ptr %x, ptr %saved, i64 %bytes, i1 false)
  br label %unsolved
given:
  ret i64 2
solved:
  ret i64 1
unsolved:
  ret i64 0
}
