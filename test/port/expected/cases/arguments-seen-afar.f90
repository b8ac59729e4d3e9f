! Each callee changes an argument, and then looks at it by another way.
module afar
  integer, pointer :: seen(:), watched
  integer :: table(2)
contains
  subroutine by_pointer(n)
    n = n + 1
    print *, seen
  end subroutine
  subroutine by_module(n)
    n = n + 1
    print *, table
  end subroutine
  subroutine shorten()
    watched = watched - 1
  end subroutine
  subroutine show()
    print *, table
  end subroutine
end module

subroutine by_argument(n, all)
  integer all(2)
  n = n + 1
  print *, all
end

subroutine by_callback(n, f)
  external f
  n = n + 1
  call f()
end

subroutine dummies(a, b, f)
  use afar
  integer a(2), b(2)
  external f
  do i = 1, 2
    call by_argument(a(i), b)
    call by_argument(table(i), b)
    call by_module(a(i))
    call by_callback(a(i), show)
    call f(a(i))
  end do
end

subroutine bump(n)
  n = n + 1
end

integer function next(n)
  n = n + 1
  next = n
end

subroutine often()
  integer, save :: kept = 0
  integer, target :: aimed
  integer, pointer :: p
  integer next
  aimed = 1
  p => aimed
  call bump(aimed)
  p = p + aimed
  print *, aimed, aimed, aimed, aimed, aimed, aimed, aimed, aimed
  m = 1
  call bump(m)
  k = next(m)
  print *, m, m, m, m, m, m, m, m, k
  call bump(kept)
  print *, kept, kept, kept, kept, kept, kept, kept, kept
  j = 1
  call bump(j)
  print *, j, j, j, j, j, j, j, j
end

use afar
integer, target :: t(2), n
t = 0
table = 0
seen => t
do i = 1, 2
  call by_pointer(t(i))
end do
call dummies(table, table, by_module)
watched => n
n = 4
do i = 1, n
  call shorten()
end do
print *, i, n
call often()
call often()
end
