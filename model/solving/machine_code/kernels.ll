; The loops that call compiled equations, in LLVM's assembly language. native.py is their Python side.
;
; Figures stand in a table with one row a period. %now points at a row, and every cell is an offset from there.
; A task is one equation in one period:
;   its function, its operands, the row that it reads from, its left side, and the cell that is solved for.
; The last two differ for a goal, whose equation is solved for a means, and for an implicit equation.
%task = type { ptr, ptr, i64, i64, i64 }
; A system's tasks: first those that are computed in turn, then one for each unknown.
;   tasks, the number computed in turn, the number of unknowns, the unknowns' values, their residuals
%system = type { ptr, i64, i64, ptr, ptr }

define internal double @value(ptr %tasks, i64 %i, ptr %now) nounwind {
  %function.at = getelementptr %task, ptr %tasks, i64 %i, i32 0
  %operands.at = getelementptr %task, ptr %tasks, i64 %i, i32 1
  %row.at = getelementptr %task, ptr %tasks, i64 %i, i32 2
  %function = load ptr, ptr %function.at
  %operands = load ptr, ptr %operands.at
  %offset = load i64, ptr %row.at
  %row = getelementptr double, ptr %now, i64 %offset
  %value = call double %function(ptr %row, ptr %operands)
  ret double %value
}

; The address of a task's left side (field 3) or of its unknown (field 4).
define internal ptr @cell(ptr %tasks, i64 %i, i64 %field, ptr %now) nounwind {
  %own = getelementptr %task, ptr %tasks, i64 %i
  %offset.at = getelementptr i64, ptr %own, i64 %field
  %offset = load i64, ptr %offset.at
  %cell = getelementptr double, ptr %now, i64 %offset
  ret ptr %cell
}

; Compute the tasks in turn, each into its left side. Gives 0, or NaN if a result is not finite.
define double @run(ptr %tasks, i64 %count, ptr %now) nounwind {
entry:
  br label %test
test:
  %i = phi i64 [0, %entry], [%next, %body]
  %flag = phi double [0.0, %entry], [%flagged, %body]
  %more = icmp slt i64 %i, %count
  br i1 %more, label %body, label %done
body:
  %value = call double @value(ptr %tasks, i64 %i, ptr %now)
  %left = call ptr @cell(ptr %tasks, i64 %i, i64 3, ptr %now)
  store double %value, ptr %left
  %zero = fsub double %value, %value
  %flagged = fadd double %flag, %zero
  %next = add i64 %i, 1
  br label %test
done:
  ret double %flag
}

; Set the unknowns, compute the rest, and store each unknown's residual: right side - left side.
; Gives the largest |residual| / max(1e-100, |left side|), or NaN.
define double @residuals(ptr %s, ptr %now) nounwind {
entry:
  %system = load %system, ptr %s
  %tasks = extractvalue %system %system, 0
  %computed = extractvalue %system %system, 1
  %count = extractvalue %system %system, 2
  %x = extractvalue %system %system, 3
  %r = extractvalue %system %system, 4
  %own = getelementptr %task, ptr %tasks, i64 %computed
  br label %set
set:
  %i = phi i64 [0, %entry], [%i.next, %set]
  %x.at = getelementptr double, ptr %x, i64 %i
  %guess = load double, ptr %x.at
  %unknown = call ptr @cell(ptr %own, i64 %i, i64 4, ptr %now)
  store double %guess, ptr %unknown
  %i.next = add i64 %i, 1
  %i.more = icmp slt i64 %i.next, %count
  br i1 %i.more, label %set, label %compute
compute:
  %flag = call double @run(ptr %tasks, i64 %computed, ptr %now)
  br label %compare
compare:
  %k = phi i64 [0, %compute], [%k.next, %compare]
  %worst = phi double [%flag, %compute], [%worse, %compare]
  %right = call double @value(ptr %own, i64 %k, ptr %now)
  %left.at = call ptr @cell(ptr %own, i64 %k, i64 3, ptr %now)
  %left = load double, ptr %left.at
  %residual = fsub double %right, %left
  %r.at = getelementptr double, ptr %r, i64 %k
  store double %residual, ptr %r.at
  %size = call double @llvm.fabs.f64(double %left)
  %scale = call double @llvm.maximum.f64(double %size, double 1.0e-100)
  %scaled = fdiv double %residual, %scale
  %error = call double @llvm.fabs.f64(double %scaled)
  %worse = call double @llvm.maximum.f64(double %worst, double %error)
  %k.next = add i64 %k, 1
  %k.more = icmp slt i64 %k.next, %count
  br i1 %k.more, label %compare, label %done
done:
  ret double %worse
}

; Move each unknown in turn by its step, and store the residuals that follow as one row of %rows.
define void @probe(ptr %s, ptr %now, ptr %steps, ptr %rows) nounwind {
entry:
  %system = load %system, ptr %s
  %count = extractvalue %system %system, 2
  %x = extractvalue %system %system, 3
  %copy = alloca %system
  br label %body
body:
  %i = phi i64 [0, %entry], [%next, %body]
  %start = mul i64 %i, %count
  %row = getelementptr double, ptr %rows, i64 %start
  %redirected = insertvalue %system %system, ptr %row, 4
  store %system %redirected, ptr %copy
  %x.at = getelementptr double, ptr %x, i64 %i
  %step.at = getelementptr double, ptr %steps, i64 %i
  %old = load double, ptr %x.at
  %step = load double, ptr %step.at
  %moved = fadd double %old, %step
  store double %moved, ptr %x.at
  %error = call double @residuals(ptr %copy, ptr %now)
  store double %old, ptr %x.at
  %next = add i64 %i, 1
  %more = icmp slt i64 %next, %count
  br i1 %more, label %body, label %done
done:
  ret void
}

; For each task, the change in its right side when the cell in its last field moves by the step in %changes.
define void @changes(ptr %tasks, i64 %count, ptr %now, ptr %changes) nounwind {
entry:
  br label %test
test:
  %i = phi i64 [0, %entry], [%next, %body]
  %more = icmp slt i64 %i, %count
  br i1 %more, label %body, label %done
body:
  %cell = call ptr @cell(ptr %tasks, i64 %i, i64 4, ptr %now)
  %change.at = getelementptr double, ptr %changes, i64 %i
  %old = load double, ptr %cell
  %step = load double, ptr %change.at
  %moved = fadd double %old, %step
  %before = call double @value(ptr %tasks, i64 %i, ptr %now)
  store double %moved, ptr %cell
  %after = call double @value(ptr %tasks, i64 %i, ptr %now)
  store double %old, ptr %cell
  %change = fsub double %after, %before
  store double %change, ptr %change.at
  %next = add i64 %i, 1
  br label %test
done:
  ret void
}
