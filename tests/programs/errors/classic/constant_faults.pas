program ConstantFaults(output);
const past = maxint + 1; { E0402 }
      infinite = 1 div 0; { E0402 }
      backward = 7 mod (0 - 2); { E0402 }
      vast = 1e300 * 1e300; { E0402 }
      noCharacter = chr(256); { E0402 }
      dependent = past + infinite;
begin
  writeln(dependent)
end.
