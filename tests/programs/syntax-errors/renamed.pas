unit Original;
interface
implementation
end.
