const greeting = 'included twice over';
