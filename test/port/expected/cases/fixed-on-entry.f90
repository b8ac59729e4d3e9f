! Values that must be worked out once, or not at all, though a loop stands where they do.
module counted
  integer :: calls = 0
  type list
    integer, allocatable :: v(:)
  end type
contains
  integer function next()
    calls = calls + 1
    next = calls
  end function
  integer function grown(a)
    integer, allocatable :: a(:)
    a = [a, 9]
    grown = 1
  end function
  subroutine maybe(a)
    integer, optional :: a(3)
    logical given
    given = present(a)
    if (.not. given) then
      print *, 'none'
    else if (sum(a(1:2)) > 2) then
      print *, 'large'
    end if
  end subroutine
  subroutine sized(text, n)
    character(*) text
    integer a(len_trim(text), 2), b(n, 2)
    text = 'abcd'
    n = n + 1
    a = 1
    b = 2
    a(1, 2) = 5
    b(1, 2) = 7
    print *, a, b
  end subroutine
end module

use counted
integer a(6), m(3, 3), step
integer, target :: t(6)
integer, pointer :: p(:)
integer, allocatable :: v(:)
integer(2) small
character(4) text
type(list) one, other

a = 0
a(1:3) = a(4:6) + next()
a(next():4) = 7
k = sum(a(1:3)) + next()
print *, a, k, calls

t = [1, 2, 3, 4, 5, 6]
p => t(6:1:-1)
t(1:5) = p(2:6) + 0
print *, t
m = reshape([1, 2, 3, 4, 5, 6, 7, 8, 9], [3, 3])
m(1:3, 2) = m(2, 1:3) + 0
m(2:3, 3) = m(1:2, 3) + m(3, 2:3)
print *, m

v = [1, 2, 3]
v = v(2:3) + 1
print *, v
do i = 1, size(v)
  v = [v, i]
end do
do i = 1, size(v)
  k = grown(v)
end do
print *, v
one%v = [1, 2]
other%v = [1, 2, 3, 4]
do i = 1, size(one%v)
  one = other
end do
print *, i

step = 1
do i = next(), 8, step
  step = step + 1
end do
print *, i, step, calls
do small = 1, 2
  print *, small + 2147483640
end do
do i = 0, 1
  x = -i * 2
  y = i * (-2)
  print *, sign(1., x), sign(1., y)
end do

call maybe()
call maybe(a)
text = 'ab'
k = 2
call sized(text, k)
end
