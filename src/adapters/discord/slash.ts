import {
  type APIApplicationCommandSubcommandOption,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
} from 'discord.js';
import type { CommandInfo } from '../../commands/request.ts';
import { clip, LIMIT, largestCap } from './limits.ts';

export const PUBLIC_OPTION = 'public';

interface Described {
  readonly name: string;
  readonly description: string;
  readonly options?: readonly Described[];
}

function size({ name, description, options = [] }: Described): number {
  return options.reduce((sum, option) => sum + size(option), name.length + description.length);
}

function subcommand({ name, summary, options }: CommandInfo, cap: number): APIApplicationCommandSubcommandOption {
  const strings = options
    .toSorted((a, b) => Number(b.required ?? false) - Number(a.required ?? false))
    .slice(0, LIMIT.options - 1)
    .map((option) => ({
      type: ApplicationCommandOptionType.String as const,
      name: option.name,
      description: clip(option.description, cap),
      required: option.required ?? false,
      autocomplete: option.completes ?? false,
    }));
  const description = clip('Show the answer to everyone in the channel', cap);
  return {
    type: ApplicationCommandOptionType.Subcommand,
    name,
    description: clip(summary, LIMIT.optionDescription),
    options: [...strings, { type: ApplicationCommandOptionType.Boolean, name: PUBLIC_OPTION, description }],
  };
}

/**
 * `/fv`, with a subcommand for each command. Values are strings, because a number option turns `0,1` into 1. The
 * longest option descriptions are shortened if the whole would pass Discord's 8,000 characters.
 */
export function slashCommand(commands: readonly CommandInfo[]): RESTPostAPIChatInputApplicationCommandsJSONBody {
  const build = (cap: number): RESTPostAPIChatInputApplicationCommandsJSONBody => ({
    type: ApplicationCommandType.ChatInput,
    name: 'fv',
    description: 'Work out what savings grow to',
    options: commands.slice(0, LIMIT.options).map((command) => subcommand(command, cap)),
  });
  return build(largestCap(LIMIT.optionDescription, (cap) => size(build(cap)) <= LIMIT.commandTotal));
}
