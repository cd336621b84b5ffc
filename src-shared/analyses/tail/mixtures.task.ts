import type { Task } from '../../compute';
import type { Distribution } from '../../distributions/distribution';
import { familyOf } from '../../distributions/families';
import { mixtureLaw } from '../../distributions/mixture';
import { fitNormalMixture } from '../../distributions/normal-mixture';
import { mirroredLaw } from '../../distributions/transformed';
import { triangular } from '../../distributions/triangular';
import { attempt } from '../../errors';
import { goodnessOfFit } from '../../inference/goodness-of-fit';
import { lawRisk, mixtureRisk } from '../../inference/law-risk';
import { logLikelihood } from '../../inference/likelihood';
import type { TypedComponent } from '../../tails/choices';
import type { Losses, MixtureFigures, TailResult } from '../../tails/result';
import { riskFigures } from '../../tails/risk-figures';
import { requireFittable } from '../../tails/usable';

export interface MixtureInput {
  /** In the sample's units, ascending. */
  values: Float64Array;
  losses: Losses;
  confidence: number;
  /** Where the density is drawn. */
  grid: number[];
}

export function componentLaw({ family, location, scale }: TypedComponent): Distribution {
  if (family === 'triangular') {
    return triangular.create({ minimum: location - scale, mode: location, maximum: location + scale });
  }
  const { parameters, create } = familyOf(family);
  return create({ [parameters[0]]: location, [parameters[1]]: scale });
}

function lawOf(components: TypedComponent[]): Distribution {
  return mixtureLaw(
    components.map((component) => ({ weight: component.weight, law: componentLaw(component) })),
  );
}

function mixtureFigures(
  components: TypedComponent[],
  { values, losses, confidence, grid }: MixtureInput,
): MixtureFigures {
  const ofLosses = components.map((component) => {
    const law = componentLaw(component);
    return { weight: component.weight, law: losses === 'high' ? law : mirroredLaw(law) };
  });
  const law = lawOf(components);
  const [low, high] = law.support.map((end) => (Number.isFinite(end) ? end : null));
  return {
    ...riskFigures(() => mixtureRisk(ofLosses, 1 - confidence)),
    components: components.map((component, at) => ({
      ...component,
      ...riskFigures(() => lawRisk(ofLosses[at].law, 1 - confidence)),
    })),
    endPoints: [low, high],
    ks: goodnessOfFit(values, law).ks,
    density: grid.map((x) => [x, Math.exp(law.logPdf(x))]),
  };
}

export const typedMixtureTask: Task<MixtureInput & { mixture: TypedComponent[] }, MixtureFigures> = {
  name: 'tail-typed-mixture',
  cached: true,
  run: (input) => mixtureFigures(input.mixture, input),
};

export const fittedMixtureTask: Task<MixtureInput & { size: number }, TailResult['fittedMixture']> = {
  name: 'tail-fitted-mixture',
  cached: true,
  run: (input) =>
    attempt(() => {
      const { values, size } = input;
      requireFittable(values, 'in the sample');
      const fit = fitNormalMixture(values, size);
      const components = fit.components.map(({ weight, mean, sd }): TypedComponent => ({
        weight,
        family: 'normal',
        location: mean,
        scale: sd,
      }));
      const logLik = logLikelihood(values, lawOf(components));
      const bic = (3 * size - 1) * Math.log(values.length) - 2 * logLik;
      return { ...mixtureFigures(components, input), logLik, bic, converged: fit.converged };
    }),
};
