// Karma has no setup file, but all its spec files share one page.
import './check-leaks';
