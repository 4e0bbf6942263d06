import "../shared/http";
