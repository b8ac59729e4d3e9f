! An element is copied into a box only if the callee cannot reach it by another name.
module table
  integer :: g(2) = [1, 2]
end module

subroutine bump(n, all)
  integer n, all(2)
  n = n + 10
  print *, all
end

subroutine outer(a)
  use table
  integer a(2), own(2)
  own = 5
  do i = 1, 2
    call bump(a(i), g)
    call bump(own(i), g)
  end do
  print *, own
end

use table
call outer(g)
end
