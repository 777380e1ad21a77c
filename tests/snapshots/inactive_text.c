/* {$IFDEF WIN}
   uses WinCrt;
   {$ENDIF} */

enum { Size = 10 }; /* {$IFDEF BIG} 1000 {$ELSE} */ /* {$ENDIF} */

/* {$IFDEF DEBUG}
     Tag = '* / ?? / / *';  { a comment }
     {$IFDEF DEEP}
       Depth = 2;
     {$ELSE}
       Depth = 1;
     {$ENDIF}
   {$ENDIF} */
enum {
    Red, /* {$IFDEF MORE} Green, {$ENDIF} */
    Blue,
};

typedef struct Item {
    int16_t Key;
    /* {$IFDEF DEBUG}
       Stamp: LongInt;
       {$ENDIF} */
    uint8_t Shade;
} Item;

static int16_t Total; /* {$IFDEF DEBUG} Steps: Integer; {$ENDIF} */

static void Add(
    int16_t N /* {$IFDEF DEBUG}; Why: string {$ENDIF} */
)
{
    /* {$IFDEF DEBUG}
       if N > 0 then
         WriteLn(Why);
       {$ENDIF} */
    Total = Total + N + 1; /* {$IFDEF DOUBLE} * 2 {$ENDIF} */
    if (N > 0) { /* {$IFDEF SAFE}
                    and (N < 9) {$ENDIF} */
        Total++;
    }
    /* {$IFDEF OTHERWISE}
       else Dec(Total)
       {$ENDIF} */
}

int main(int argc, char **argv)
{
    p2c_start_turbo(argc, argv);
    /* {$IFDEF P2C} */
    Add(Size);
    /* {$ELSE}
       Add(0);
       {$I missing.inc}
       {$ENDIF} */
    /* {$IF defined(A)} Add(1); {$ELSEIF defined(B)} Add(2); {$ELSE} */
    Add(3); /* {$IFEND} */
    p2c_tp_printf("%d\n", Total);
    return p2c_finish();
}
