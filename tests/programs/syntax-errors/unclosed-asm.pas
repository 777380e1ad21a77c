begin
  asm
    int 3
