module Stacks;
end.
