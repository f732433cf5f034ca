import { Body, Controller, Get, HttpCode, Param, Post } from '@nestjs/common';
import type { Step } from '@milkpool/figures';
import { Permit } from '../http';
import { CalculationBody, CalculatorParams } from './calculators.dto';
import { calculatorNamed, CATALOG } from './catalog';
import { inputFields, type InputField } from './input-fields';

export interface CalculatorDescription {
  name: string;
  title: string;
  subject: string;
  law: string;
  fields: InputField[];
  example: unknown;
}

/** The calculator's own figures, and the steps that led to them. */
export interface Calculation {
  [figure: string]: unknown;
  steps: Step[];
}

@Controller('calculators')
export class CalculatorsController {
  /** Every calculator, with its fields and an example of its input. */
  @Get()
  @Permit('read')
  list(): CalculatorDescription[] {
    return Object.entries(CATALOG).flatMap(([subject, calculators]) =>
      calculators.map((calculator) => {
        const { name, title, law, example } = calculator;
        return { name, title, subject, law, fields: inputFields(calculator), example };
      }),
    );
  }

  /** Runs one calculator. Nothing is stored. */
  @Post(':name')
  @HttpCode(200)
  @Permit('read')
  run(@Param() { name }: CalculatorParams, @Body() { input }: CalculationBody): Calculation {
    return { ...calculatorNamed(name).run(input) };
  }
}
