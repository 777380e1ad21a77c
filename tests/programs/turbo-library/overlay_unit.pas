{ Every request to the Overlay unit succeeds. }
program OverlayUnit;
uses Overlay;
begin
  OvrResult := ovrError;
  OvrInit('MISSING.OVR');
  WriteLn(OvrResult = ovrOk);
  OvrSetBuf(OvrGetBuf + 4096);
  WriteLn(OvrGetBuf);
end.
