{ Nothing but this. }
