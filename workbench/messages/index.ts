// The workbench's own words. They stand apart from src/messages because they are never shipped.
import { language } from "../../src/messages";
import { en } from "./en";
import { ptBR } from "./pt-BR";

export const MESSAGES = { en, "pt-BR": ptBR };
export const words = () => MESSAGES[language];
