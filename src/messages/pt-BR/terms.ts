import type { terms as english } from "../en/terms";

export const terms: typeof english = {
  policies: {
    minmax: "Reposição do máximo",
    basestock: "Reposição da base",
    fixedlot: "Lote fixo",
    calnec: "Cálculo de necessidades",
  },
  parameters: {
    reorderPoint: "Ponto de pedido",
    orderUpTo: "Estoque máximo",
    minOrder: "Necessidade líquida mínima",
    lotSize: "Lote fixo",
    safetyStock: "Estoque de segurança",
  },
  forecasts: {
    "holt-winters": "Holt-Winters",
    holt: "Holt (tendência, sem sazonalidade)",
    exponential: "Suavização exponencial",
    croston: "Croston (intermitente)",
    mean: "Média",
  },
  methods: {
    plan: "Plano do CalNec",
    frozen: "Mínimo e máximo do plano, sem atualizar",
    textbook: "Fórmula clássica",
    paper: "Método do artigo",
    current: "Seu mínimo e máximo atuais",
  },
  times: {
    day: ["dia", "dias"],
    week: ["semana", "semanas"],
    month: ["mês", "meses"],
    quarter: ["trimestre", "trimestres"],
    year: ["ano", "anos"],
    period: ["período", "períodos"],
  },
  per: (period) => `por ${period}`,
  yes: "sim",
  no: "não",
};
