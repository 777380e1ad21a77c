unit Egg;
interface
uses Hen;
implementation
end.
