! Array statements that become loops only as far as that changes nothing.
module guarded
  type pair
    integer :: a, b
  end type
  integer :: calls = 0
contains
  real function start()
    calls = calls + 1
    start = calls
  end function
  subroutine maybe(a)
    integer, optional :: a(3)
    if (present(a)) then
      if (calls > 0 .and. sum(a(1:2)) > 2) print *, 'large'
    end if
  end subroutine
  subroutine twice(n, m, a)
    integer, target :: n, m
    integer a(3)
    character(3) :: line = '2 7'
    read (line, *) n, a(m)
  end subroutine
end module

use guarded
integer last(3), m(3, 3), a(3)
integer, target :: n
type(pair), target :: pairs(3)
integer, pointer :: one
complex z(3)
character(2) words(3)

last = [3, 2, 1]
forall (i = 1:1)
  forall (j = 1:last(1))
    last(j) = 1
    a(j) = j
  end forall
end forall
print *, last

m = reshape([1, 2, 3, 4, 5, 6, 7, 8, 9], [3, 3])
m(2:3, 3) = m(1:2, 3) + 1
m(1:2, 2) = m(2, 1:2) * 2
print *, m

pairs = [pair(1, 2), pair(3, 4), pair(5, 6)]
one => pairs(1)%b
pairs = pair(one, one + 1)
print *, pairs

z = [(1., 2.), (3., 4.), (5., 6.)]
words = ['b ', 'ab', 'c ']
print *, calls
x = real(sum(z(1:2)))
words(3) = maxval(words(1:2))
print *, x, words

do x = start(), 2.5, 0.5
  print *, x
end do
print *, calls

a = [1, 2, 3]
call maybe(a)
n = 1
call twice(n, n, a)
print *, n, a
end
