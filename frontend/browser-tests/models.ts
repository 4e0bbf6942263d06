// Small models for the editor's tests.

/** Two components in a row. `proof` is the body of the proof of `relays`, whose duration is right at 3. */
export function relay({ proof = "", duration = 3 } = {}): string {
  return `Pattern Relay {
  CTypes {
    // Takes the reading.
    CType Sensor {
      InputPorts { InputPort level (Type: int), InputPort test (Type: bool) }
      OutputPorts { OutputPort reading (Type: int) }
      Contracts {
        Contract reads { var x: int triggers { t: [level = x] } guarantee [reading = x] duration 1 },
        Contract selfTest { triggers { t: [test = true] } guarantee [reading > 0] \\/ [reading <= 0] duration 1 }
      }
    },
    CType Display {
      InputPorts { InputPort reading (Type: int) }
      OutputPorts { OutputPort shown (Type: int) }
      Contracts {
        Contract shows { var x: int triggers { t: [reading = x] } guarantee [shown = x] duration 2 }
      }
    }
  }
  Connections {
    wire: (Display.reading, Sensor.reading)
  }
  Contracts {
    Contract relays {
      var v: int
      triggers { given: [Sensor.level = v] }
      guarantee [Display.shown = v]
      duration ${duration}
      proof {${proof}
      }
    }
  }
}
`;
}

export const provedRelay = relay({
  proof: `
        s1: at 1 have [Sensor.reading = v] from [given] using Sensor.reads,
        s2: at 3 have [Display.shown = v] from [s1 with [wire]] using Display.shows`,
});

/** True, but only by a split on the sign. */
export const magnitude = `Pattern Magnitude {
  CTypes {
    CType Rectifier {
      InputPorts { InputPort raw (Type: int) }
      OutputPorts { OutputPort size (Type: int) }
      Contracts {
        Contract keeps { triggers { t: [raw > 0] } guarantee [size > 0] duration 2 },
        Contract flips { triggers { t: [raw < 0] } guarantee [size > 0] duration 2 }
      }
    }
  }
  Contracts {
    Contract positive { triggers { given: [Rectifier.raw != 0] } guarantee [Rectifier.size > 0] duration 2 }
  }
}
`;

/** Stages of two forwarders and a voter that needs both, with one contract from end to end and no proof. */
export function ladder(stages: number): string {
  const numbers = [...Array(stages).keys()];
  const component = (name: string, inputs: string[]) => `    CType ${name} {
      InputPorts { ${inputs.map((input) => `InputPort ${input} (Type: int)`).join(", ")} }
      OutputPorts { OutputPort o (Type: int) }
      Contracts {
        Contract passes { var x: int triggers { t: ${inputs.map((input) => `[${input} = x]`).join(" /\\ ")} } guarantee [o = x] duration 1 }
      }
    }`;
  const components = numbers.flatMap((n) => [
    component(`Left${n}`, ["i"]),
    component(`Right${n}`, ["i"]),
    component(`Voter${n}`, ["a", "b"]),
  ]);
  const connections = numbers.flatMap((n) => [
    `a${n}: (Voter${n}.a, Left${n}.o), b${n}: (Voter${n}.b, Right${n}.o)`,
    ...(n > 0 ? [`l${n}: (Left${n}.i, Voter${n - 1}.o), r${n}: (Right${n}.i, Voter${n - 1}.o)`] : []),
  ]);
  return `Pattern Ladder {
  CTypes {
${components.join(",\n")}
  }
  Connections {
    ${connections.join(",\n    ")}
  }
  Contracts {
    Contract arrives { var v: int triggers { t: [Left0.i = v] /\\ [Right0.i = v] } guarantee [Voter${stages - 1}.o = v] duration ${2 * stages} }
  }
}
`;
}
