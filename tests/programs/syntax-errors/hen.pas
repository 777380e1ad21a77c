unit Hen;
interface
uses Egg;
implementation
end.
