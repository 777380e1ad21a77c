program OverlayRetry;
uses Overlay;
begin
  WriteLn(OvrGetRetry);
  OvrSetRetry(1024); WriteLn(OvrGetRetry);
  OvrClearBuf; WriteLn(OvrGetRetry);
end.
