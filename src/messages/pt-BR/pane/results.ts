import type * as english from "../../en/pane/results";
import { count, items, list, money, number, percent } from "../numbers";

export const results: typeof english.results = {
  search: "Procurar um item",
  notFound: "Nenhum item encontrado.",
  sheets: "Planilhas na pasta de trabalho",
  settingsUsed: "Configurações usadas",
  notWritten: "Os resultados estão prontos, mas não foram escritos",
  writeAgain: "Escrever de novo",
  newPeriods: (periods) => `O histórico cresceu ${periods}.`,
  demandChanged: "A demanda mudou desde esta execução, e a planilha pode diferir do que aparece aqui. Execute de novo.",
};

export const optimize: typeof english.optimize = {
  totalCost: (period) => `Custo total por ${period}`,
  items: (n) => (n === 1 ? "Item otimizado" : "Itens otimizados"),
  wins: "Qual política venceu",
  winsHint: "Itens em que teve o menor custo",
  costliest: "Itens que mais custam",
  costliestHint: (period) => `Custo por ${period}. Abra um para ver o motivo ou para auditar.`,
  best: (policy) => `Melhor: ${policy}`,
  hindsight: "A melhor em retrospecto, neste histórico.",
  served: "Atendido no prazo",
  audit: "Auditar",
  auditThis: "Auditar esta",
  auditHint: "Escreve esta simulação em uma planilha, com fórmulas comuns que qualquer um confere.",
  audited: (sheet) => `A auditoria está na planilha "${sheet}".`,
  stock: "Estoque ao longo do tempo",
  stockHint: (deliveries, stock) => `${count(deliveries, "entrega", "entregas")}, estoque médio de ${number(stock, 1)}`,
  onHand: "Estoque",
  orders: "Pedidos",
  policies: "As políticas lado a lado",
  split: "De onde vem o custo",
  parts: { ordering: "Pedidos", holding: "Armazenagem", shortage: "Faltas" },
  sensitivity: "Se um parâmetro fosse outro",
  sensitivityHint: "O custo quando um varia e o outro fica. O ponto marca o melhor valor.",
  sensitivityOf: (parameter) => `Custo conforme ${parameter}`,
};

export const plan: typeof english.plan = {
  toOrder: (all) => `A pedir, de ${items(all)}`,
  atRisk: "Com risco de faltar",
  noMoney: "Não há valores em dinheiro, pois nenhum custo unitário foi informado.",
  addStock: "O mínimo e o máximo estão abaixo. Volte e informe o estoque para obter os pedidos.",
  urgent: "Os mais urgentes primeiro",
  urgentHint: "Abra um item para ver o motivo. Para mudar um pedido, digite em Sua quantidade, na planilha do plano.",
  order: (quantity) => (quantity > 0 ? `Pedir ${number(quantity)}` : "Não pedir"),
  minMax: (min, max) => `Mín. ${number(min)}, máx. ${number(max)}`,
  risk: (chance) => `${percent(chance, 0)} de risco de faltar`,
  overdue: (units) => `${number(units)} em atraso`,
  excess: "Estoque muito além do necessário",
  excessHint: (n, value) => `${items(n)}${value === null ? "" : `, no valor de ${money(value)}`}`,
  tooMany: (units) => `${number(units)} a mais`,
  lines: (n) => count(n, "linha", "linhas"),
  shortfall: (value) => `Faltam ${money(value)} para o mínimo`,
  fillers: (lines) => `Para chegar lá, inclua ${list(lines)}.`,
  corrected: "Corrigido na planilha",
  correctedItems: (n) =>
    `Você corrigiu ${items(n)} na planilha do plano. Os pedidos e totais acompanham, exceto a necessidade com vendas perdidas. Para o risco e a cobertura, corrija também a origem e execute de novo.`,
  forecast: "Histórico e previsão",
  nextForecast: (period, units) => `Previsão para 1 ${period} à frente: cerca de ${number(units, units < 100 ? 1 : 0)}`,
  history: "Histórico",
  band: "Previsão, com a faixa de 80%",
  projected: "Estoque projetado",
  projectedHint: (period) => `Por ${period}, com os pedidos em aberto e o sugerido, sem nenhum posterior.`,
  now: "agora",
  arithmetic: "Da posição ao pedido",
  lostSales: "Com vendas perdidas, mínimo e máximo são só uma referência: a necessidade vem do estoque projetado.",
  reactionDemand: (periods) => `Demanda prevista em ${periods}`,
  needBelowMin: "No mínimo ou abaixo: máximo − posição",
  needAboveMin: "Acima do mínimo: sem necessidade",
  rounding: "Arredondamento do fornecedor",
};

export const suspects: typeof english.suspects = {
  title: "Períodos suspeitos",
  found: (n) => `${count(n, "pico ou queda", "picos ou quedas")} no histórico`,
  help: "Os de maior efeito primeiro. Ignore o que não vai se repetir. Seus dados não são alterados.",
  spike: (period, demand, usual) =>
    `Pico em ${period}: ${number(demand, 1)}, contra cerca de ${number(usual, usual < 10 ? 1 : 0)}`,
  collapse: (period, demand, usual) =>
    `Queda em ${period}: ${number(demand, 1)}, contra cerca de ${number(usual, usual < 10 ? 1 : 0)}`,
  ignore: "Ignorar",
  ignored: "Ignorado",
  planAgain: (n) => (n === 1 ? "Planejar de novo sem ele" : "Planejar de novo sem eles"),
};

export const backtest: typeof english.backtest = {
  title: "O plano teria funcionado?",
  intro:
    "O CalNec esconde o fim do histórico, faz os pedidos como se o estivesse vivendo e compara com outros métodos.",
  holdout: "Períodos a esconder",
  holdoutHelp: (first) => `O teste começa em ${first}.`,
  badHoldout: (most) => `Digite um número inteiro de 1 a ${number(most)}.`,
  go: "Executar o teste",
  chart: "Custo por método",
  costHint: (period) => `Custo por ${period}. Quanto menor, melhor.`,
  relativeHint: "Com o plano em 100%. Quanto menor, melhor.",
  service: (fillRate, stock) =>
    `${percent(fillRate)} no prazo, estoque médio de ${number(stock, stock < 100 ? 1 : 0)}.`,
  onSome: (n) => `Só para ${items(n)}; a barra compara com o plano nos mesmos itens.`,
  byItem: "Por item",
  byItemHint: "O custo do plano contra o da fórmula clássica, a maior perda primeiro.",
  against: (plan, rival) => {
    if (plan === rival) return "igual";
    if (rival === 0) return "mais caro";
    return `${percent(Math.abs(plan / rival - 1), 0)} a ${plan > rival ? "mais" : "menos"}`;
  },
};

export const study: typeof english.study = {
  title: "Estudo",
  intro:
    "Santoro e Freire (2008) perguntaram quando pedir pela previsão supera reagir ao nível de estoque. Aqui o experimento é refeito com demanda gerada. Não precisa de tabela.",
  design: "Mudar o experimento",
  size: (n, phases) => `${items(n)}, ${number(phases)} fases, 4 políticas`,
  help: {
    replications: "Itens para cada curva, desvio e prazo de entrega.",
    deviations: "Da demanda em torno da curva. Separe com ponto e vírgula.",
    leadTimes: "Em meses.",
    orderCosts: "Cada um é combinado com cada custo de falta, sem e com mínimos.",
    shortageCosts: "Por unidade, por mês.",
    unitCost: "O valor de uma unidade.",
    holdingRate: "Por mês, como fração do custo unitário.",
    seed: "A mesma semente gera a mesma demanda.",
  },
  searches: { direct: "Direta, como no artigo", exact: "Exata" },
  go: "Executar o estudo",
  results: "Resultados do estudo",
  winsHint: "Porcentagem dos itens em que cada política custou menos. O empate é dividido.",
  phases: "O que é cada fase",
  table4Hint: "Porcentagem dos itens vencidos. O valor publicado está entre parênteses.",
  shortPolicies: { minmax: "Rep MaxC", basestock: "Rep BaseC", fixedlot: "Lot FixC", calnec: "Cal Nec" },
  byDeviationHint: "Quanto maior o desvio, menos previsível a demanda.",
  byLeadTimeHint: "Em meses.",
  costFigureHint: "Um ponto por item e política. Em cada cor, desvio e prazo crescem para a direita.",
  sampled: (stride) => `Um item a cada ${number(stride)} é desenhado.`,
};
