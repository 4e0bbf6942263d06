import { explainLimits } from "../forms/limits";
import { keepUnsent } from "../forms/unsent";

explainLimits();
keepUnsent();
