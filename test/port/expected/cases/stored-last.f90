! The last store wins, and each reaches the variable itself.
module block
  integer :: same
  common /c/ same
end module

use block
type pair
  integer i, j
end type
type(pair) pairs(2)
integer, target :: aimed
integer, pointer :: p
integer a(3), order(3)
character(9) :: card = '1 2 3 4'
character(3) t(3)
common /c/ m
common /d/ aimed

read (card, *) n, (n, i = 1, 2)
print '(i3)', n
a = 0
read (card, *) m, same
read (card, *) m, a(same)
print '(4i3)', m, a
p => aimed
read (card, *) aimed, p
print '(i3)', aimed

pairs = pair(2, 0)
read (card, *) pairs(pairs(2)%i)
print '(4i3)', pairs

order = [3, 1, 2]
t = ['abc', 'def', 'ghi']
t(order)(2:) = t(:)(1:2)
print '(3a4)', t
t = ['abc', 'def', 'ghi']
t(order)(1:1) = cshift(['x', 'y', 'z'], 1)
print '(3a4)', t
end
