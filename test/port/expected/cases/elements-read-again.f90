! Each loop changes, by another name, an element that it reads on every trip.
module shared
  type box
    integer :: v(3)
  end type
  integer, target :: store(3)
contains
  function through() result(p)
    integer, pointer :: p(:)
    p => store
  end function
end module

subroutine add(a, b)
  integer a(3), b(3)
  do i = 1, 3
    a(i) = a(i) + b(1)
  end do
end

subroutine passed(a, b)
  integer a(3), b(3)
  do i = 1, 3
    a(i) = a(i) + b(1)
  end do
end

subroutine pointed(a, b)
  integer a(3), b(3)
  do i = 1, 3
    a(i) = a(i) + b(1)
  end do
end

subroutine apart(a, b)
  integer a(3), b(3)
  do i = 1, 3
    a(i) = a(i) + b(1)
  end do
end

subroutine relay(f, a)
  external f
  integer a(3)
  call f(a, a)
end

subroutine whole(t, b)
  use shared
  type(box) t
  integer b(3)
  do i = 1, 3
    t%v(i) = t%v(i) + b(1)
  end do
end

subroutine incommon(a)
  integer a(3), c(3)
  common /block/ c
  do i = 1, 3
    a(i) = a(i) + c(1)
  end do
end

recursive subroutine again(a, depth)
  integer a(3), depth
  integer, save :: own(3)
  if (depth == 0) then
    own = 1
    call again(own, 1)
    print *, own
  else
    do i = 1, 3
      a(i) = a(i) + own(1)
    end do
  end if
end

use shared
external passed
type(box) t
integer x(3), y(3), c(3), e(3), f(3)
integer, target :: z(3)
integer, pointer :: p(:)
common /block/ c
equivalence (e, f)
do k = 1, 2
  x = k; y = k; z = k; c = k; e = k; t%v = k; store = k
  call apart(x, y)
  call add(x, x)
  call relay(passed, y)
  call pointed(store, through())
  call whole(t, t%v)
  call incommon(c)
  call again(x, 0)
  p => z
  do i = 1, 3
    p(i) = p(i) + z(1)
  end do
  do i = 1, 3
    z(i) = z(i) + p(1)
  end do
  do i = 1, 3
    e(i) = e(i) + f(1)
  end do
  print '(21i3)', x, y, store, t%v, c, z, e
end do
end
