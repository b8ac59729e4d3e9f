      DO 10 I = 1, 3
         K = I
   10 END DO
      DO I = 1, 2
         K = K + I
      END DO
C     HALVE IT UNTIL NOTHING IS LEFT.
   20 K = K/2
      PRINT *, K
      IF (K .GT. 0) GO TO 20
      END
