import type { Layout } from "../../../tables/catalogue";
import type * as english from "../../en/pane/start";
import { count, items, list, number } from "../numbers";

export const common: typeof english.common = {
  back: "Voltar",
  dismiss: "Fechar",
  loading: "Carregando…",
  noChart: "Não foi possível carregar o gráfico. Verifique a conexão e abra esta tela de novo.",
  showMore: (next, left) =>
    next === left ? `Mostrar mais ${number(left)}` : `Mostrar mais ${number(next)} de ${number(left)}`,
  month: (date) => `${date.toLocaleDateString("pt-BR", { month: "short" }).replace(".", "")}/${date.getFullYear()}`,
  day: (date) => date.toLocaleDateString("pt-BR", { dateStyle: "short" }),
  goTo: (cell) => `Ir para ${cell}`,
  notes: (n) => count(n, "observação", "observações"),
  skipped: (n) => count(n, "item deixado de fora", "itens deixados de fora"),
  jobs: { plan: "Planejar", optimize: "Otimizar", backtest: "Teste retroativo" },
  broken: "Não foi possível mostrar esta tela. A pasta de trabalho não foi afetada.",
  startOver: "Recomeçar",
};

export const home: typeof english.home = {
  title: "O que pedir, e quando",
  jobs: {
    plan: "O que devo pedir agora?",
    optimize: "Qual política teria custado menos?",
    backtest: "O plano teria funcionado para mim?",
  },
  study: "O experimento do artigo, para ensino",
  fixSettings: (labels) => `Corrija ${list(labels)} para continuar.`,
  lastRuns: "Já feito nesta pasta de trabalho",
  runAgain: "Executar de novo",
  runAgainOf: (sheet) => `Executar de novo: ${sheet}`,
  ranAt: (source, at) => `De ${source}, ${at.toLocaleDateString("pt-BR", { month: "short", day: "numeric" })}`,
  lastResults: "Voltar aos últimos resultados",
  outdated: "As configurações ou tabelas mudaram desde então.",
  runWithNew: "Executar com as novas",
  replaceSettings: "Substituir pelas configurações daqui",
  notKept: "Até lá, o que você definir aqui é usado, mas não é guardado.",
  notSaved: (reason) => `Suas configurações estão em uso, mas não foram guardadas na pasta de trabalho. ${reason}`,
};

export const empty: typeof english.empty = {
  title: "Selecione o histórico de demanda",
  hint: "Clique em qualquer célula de uma tabela como esta.",
  example: [
    ["Item", "jan", "fev", "mar", "Estoque"],
    ["Luvas", "120", "135", "110", "90"],
    ["Fita", "40", "38", "52", "75"],
    ["Trincos", "0", "6", "0", "4"],
  ],
  others: "Os itens também podem estar em colunas, ou em uma lista de vendas com data, item e quantidade.",
  insertSample: "Inserir uma tabela de exemplo",
};

const LAYOUTS: Record<Layout, string> = { rows: "em linhas", columns: "em colunas", list: "em uma lista" };

export const table: typeof english.table = {
  title: "Sua tabela",
  reading: "Lendo a tabela…",
  understood: (n, layout, periods, first, last) => `${items(n)} ${LAYOUTS[layout]}, ${periods}, de ${first} a ${last}`,
  question: "Uma dúvida sobre esta tabela",
  unreadable: "Isto não parece demanda",
  readAgain: "Ler de novo",
  correct: "Algo errado? Corrija",
  automatic: "Automático",
  found: (value) => `Automático: ${value}`,
  none: "Nenhuma",
  choices: {
    layout: "Disposição",
    period: "Período",
    itemColumns: "Coluna do item",
    dateColumn: "Coluna da data",
    quantityColumn: "Coluna da quantidade",
    dateOrder: "Ordem da data",
    decimalMark: "Separador decimal",
  },
  secondItemColumn: "Segunda coluna do item",
  secondItemHelp: "Quando duas colunas identificam o item, como loja e produto.",
  periodHelp: "Por qual período a lista é somada, ou o que é um período em uma tabela sem datas.",
  layouts: { rows: "Itens em linhas", columns: "Itens em colunas", list: "Uma lista de movimentos" },
  dateOrders: { "day-first": "Dia primeiro (31/12)", "month-first": "Mês primeiro (12/31)" },
  decimalMarks: { ".": "Ponto (1,234.5)", ",": "Vírgula (1.234,5)" },
};

export const joined: typeof english.joined = {
  title: "Estoque, pedidos em aberto e mais",
  hint: "Outras tabelas, ligadas pelo item",
  kinds: { settings: "Dados dos itens", openOrders: "Pedidos em aberto", ignore: "Períodos a ignorar" },
  help: {
    settings: "Item, com Estoque, Prazo de entrega, Custo unitário, Fornecedor, Embalagem, Lote mínimo…",
    openOrders: "Item, Quantidade e Data de entrega.",
    ignore: "Item (vazio para todos), De e Até.",
  },
  choose: "Escolher",
  create: "Criar",
  remove: "Remover",
  pick: "Clique em uma célula dessa tabela na planilha e volte aqui.",
  useSelection: "Usar a seleção",
  nothingPicked: "A seleção está vazia. Clique em uma célula dentro da tabela.",
  suggestion: (kind, area) => `${kind}: há uma tabela em ${area}.`,
  use: "Usar",
  useTable: (kind) => `Usar: ${kind}`,
  inUse: (kinds) => `Em uso: ${list(kinds)}`,
  fillStock: (sheet) => `Para obter os pedidos, preencha Estoque na planilha "${sheet}".`,
  noStock: "Sem o estoque atual, o plano dá mínimo e máximo, mas não o pedido. Acrescente uma coluna Estoque, ou:",
  createStock: "Criar uma tabela para o estoque",
};

export const settings: typeof english.settings = {
  title: "Configurações",
  allDefaults: "Todas no valor padrão",
  set: (labels) => `Definidas: ${list(labels)}.`,
  inTable: (labels) => `Da sua tabela: ${list(labels)}.`,
  change: "Mudar as configurações",
  runWith: "Executar de novo com estas",
  intro: "Um campo vazio usa o padrão, mostrado em cinza. A coluna do próprio item sempre prevalece.",
  rules: "Regras de compra",
  history: "Leitura do histórico",
  default: "padrão",
  byDefault: (value) => `Padrão: ${value}`,
  allFromColumn: "Sua tabela já traz o valor de cada item.",
  someFromColumn: "Os itens com valor próprio o mantêm.",
  unitOf: (label) => `Unidade: ${label}`,
  periods: (periods) => `períodos (${periods})`,
  countsAs: (periods) => `Conta como ${periods}.`,
  units: {
    orderCost: "por pedido",
    unitCost: "por unidade",
    fillRate: "% da demanda",
    pack: "unidades",
    moq: "unidades",
    season: "períodos",
  },
  reset: "Voltar aos valores padrão",
  output: "Opções dos resultados",
  policy: "Políticas que Otimizar avalia",
  allPolicies: "Comparar as quatro",
  writeBack: "Escrever também ao lado da demanda",
  writeBackHelp: "Otimizar põe a melhor política de cada item em células vazias ao lado dele.",
  liveFormulas: "Escrever os custos como fórmulas",
  liveFormulasHelp: "Os custos de Otimizar acompanham a demanda e os parâmetros. Mais lento em tabelas grandes.",
  newSheets: "Manter os resultados anteriores",
  newSheetsHelp: "Escreve planilhas novas em vez de atualizar as últimas.",
};

export const questions: typeof english.questions = {
  title: "Antes do primeiro plano",
  hint: "O que o histórico não revela. Você pode mudar depois, em Configurações.",
  review: "Com que frequência você compra?",
  leadTime: "Quanto um pedido demora a chegar?",
  orderCost: "Quanto custa fazer um pedido?",
  fillRate: "Quanto da demanda atender no prazo?",
  unitCost: "Quanto custa uma unidade, em geral?",
  help: {
    review: "O tempo entre um pedido e o seguinte.",
    leadTime: "Do pedido até o produto na prateleira.",
    orderCost: "Frete, papelada e recebimento, para um item. Quanto mais caro, maior cada pedido.",
    fillRate: "95 é comum. Se ficar vazio, o plano pesa as faltas contra o custo do estoque.",
    unitCost: "Opcional. Sem isso, o plano mostra quantidades, mas não valores.",
  },
  every: { day: "Todo dia", week: "Toda semana", month: "Todo mês", quarter: "Todo trimestre" },
  everyHelp: "Sua lista é somada por este período.",
  answered: (labels) => `Já está na sua tabela: ${list(labels)}.`,
  go: "Fazer o plano",
};

export const progress: typeof english.progress = {
  title: "Trabalhando…",
  stages: {
    reading: "Lendo a tabela",
    computing: "Calculando",
    backtesting: "Comparando com seu mínimo e máximo",
    writing: "Escrevendo as planilhas",
    waiting: "Aguardando o Excel. Pressione Enter ou Esc para terminar de editar a célula.",
  },
  items: (done, total) => `${number(done)} de ${items(total)}`,
  left: (seconds) =>
    seconds < 90 ? `cerca de ${number(Math.ceil(seconds))} s` : `cerca de ${number(Math.round(seconds / 60))} min`,
  cancel: "Cancelar",
  cancelling: "Cancelando…",
  cancelled: "Cancelado. A pasta de trabalho ficou como estava.",
};
